/** Runs a real PostgreSQL inside a data folder, durable and password-protected, for whichever processes use it. */
@NullMarked
package dev.vitrine.store.embedded;

import org.jspecify.annotations.NullMarked;
