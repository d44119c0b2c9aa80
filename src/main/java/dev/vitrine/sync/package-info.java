/** Carries the store's changes to the engine, and says when it has. Start at {@link dev.vitrine.sync.LiveCatalog}. */
@NullMarked
package dev.vitrine.sync;

import org.jspecify.annotations.NullMarked;
