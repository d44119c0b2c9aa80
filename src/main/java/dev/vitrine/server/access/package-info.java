/** Who is calling, and from which page. What a caller may see is decided in {@code graphql}. */
@NullMarked
package dev.vitrine.server.access;

import org.jspecify.annotations.NullMarked;
