/** Keeps subscriptions current. Identical ones share one search, and a slow subscriber delays only itself. */
@NullMarked
package dev.vitrine.graphql.live;

import org.jspecify.annotations.NullMarked;
