package dev.vitrine.engine.lucene;

import org.apache.lucene.util.FixedBitSet;

/**
 * The documents of a set, or those outside it, an array at a time. A plain loop over an array lets the processor wait
 * for many documents' values at once, where a loop over bits would stall at each word.
 */
final class DocBatches {

    static final int MOST = 512;

    private final long[] words;
    private final int length;
    private final long flip;
    private final int[] docs = new int[MOST];
    private int nextWord;
    private int size;

    DocBatches(FixedBitSet set, boolean outside) {
        words = set.getBits();
        length = set.length();
        flip = outside ? -1L : 0;
    }

    /** Moves to the next batch, if there is one. */
    boolean next() {
        int filled = 0;
        int i = nextWord;
        for (; i < words.length && filled <= MOST - Long.SIZE; i++) {
            for (long word = words[i] ^ flip; word != 0; word &= word - 1) {
                docs[filled++] = (i << 6) + Long.numberOfTrailingZeros(word);
            }
        }
        while (filled > 0 && docs[filled - 1] >= length) {
            filled--;
        }
        nextWord = i;
        size = filled;
        return filled > 0;
    }

    int[] docs() {
        return docs;
    }

    int size() {
        return size;
    }
}
