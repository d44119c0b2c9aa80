/**
 * Folding, words, codes and typos, and finding spans in a string. Indexing, querying and highlighting all use this one
 * reading of text, on either engine.
 */
@NullMarked
package dev.vitrine.text;

import org.jspecify.annotations.NullMarked;
