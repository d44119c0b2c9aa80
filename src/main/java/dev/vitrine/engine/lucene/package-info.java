/**
 * The embedded engine. Lucene keeps the terms, postings and records; conditions become bit sets, each worked out once
 * per search and segment, and hits are sorted and counted by ordinals held in the heap.
 */
@NullMarked
package dev.vitrine.engine.lucene;

import org.jspecify.annotations.NullMarked;
