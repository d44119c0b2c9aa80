/**
 * What a catalog, a field and a record are. Reads and checks the SDL that describes them, and holds the one kind of
 * error that users are meant to see.
 */
@NullMarked
package dev.vitrine.catalog;

import org.jspecify.annotations.NullMarked;
