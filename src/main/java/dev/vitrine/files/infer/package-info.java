/**
 * Infers a catalog. One pass gathers a bounded profile of every column; types, roles and names are then decided from
 * the profiles alone.
 */
@NullMarked
package dev.vitrine.files.infer;

import org.jspecify.annotations.NullMarked;
