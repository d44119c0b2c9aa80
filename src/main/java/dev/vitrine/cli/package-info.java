/** The commands, their options and the data folder. Only {@code serve} starts Spring. */
@NullMarked
package dev.vitrine.cli;

import org.jspecify.annotations.NullMarked;
