/** Turns a file's rows into the records of a given catalog, however that catalog was made. */
@NullMarked
package dev.vitrine.files.load;

import org.jspecify.annotations.NullMarked;
