/**
 * From a file's bytes to its rows: finds the form, the encoding and the table, and leaves out what is no record. It
 * knows no catalog, and gives text as text.
 */
@NullMarked
package dev.vitrine.files.rows;

import org.jspecify.annotations.NullMarked;
