/**
 * Turns a selection into functions that write it straight into the response, so that a field of the result costs one
 * call and one map entry. Building them also tells which fields, facets and extras a search must compute.
 */
@NullMarked
package dev.vitrine.graphql.output;

import org.jspecify.annotations.NullMarked;
