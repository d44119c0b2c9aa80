/**
 * Builds the API from catalogs and answers requests to it: checks who asks and how much, and turns arguments and
 * selections into a search, a write or a live query. It knows nothing of HTTP.
 */
@NullMarked
package dev.vitrine.graphql;

import org.jspecify.annotations.NullMarked;
