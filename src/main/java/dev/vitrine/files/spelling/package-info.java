/**
 * The ways in which people spell one value or one header. Nothing here throws on text that it cannot read, because
 * inference tries every reading on every cell.
 */
@NullMarked
package dev.vitrine.files.spelling;

import org.jspecify.annotations.NullMarked;
