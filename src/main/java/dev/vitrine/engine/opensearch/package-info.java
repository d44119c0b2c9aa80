/**
 * Indexes records in an OpenSearch cluster that several servers share, and answers plans from it. Terms are sent
 * already analysed, so the cluster needs no analysis module, plugin or script.
 */
@NullMarked
package dev.vitrine.engine.opensearch;

import org.jspecify.annotations.NullMarked;
