/** Reads what a request asks for: its selections, and its arguments as filters, orders and records. */
@NullMarked
package dev.vitrine.graphql.input;

import org.jspecify.annotations.NullMarked;
