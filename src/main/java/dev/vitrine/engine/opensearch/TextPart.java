package dev.vitrine.engine.opensearch;

import static dev.vitrine.engine.opensearch.Json.object;

import dev.vitrine.catalog.Field;
import java.util.Locale;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** One of the fields in the mapping that a searched field's tokens are spread over. All belong to the record. */
enum TextPart {
    WORDS,
    EXACT_WORDS,
    STEMS,
    /** A stem, a space, and the stem of the next word. */
    STEM_PAIRS,
    /** A stem, a space, and the next word. */
    WORD_PAIRS,
    FIRST_STEM,
    FIRST_WORD,
    SIGNATURE,
    PIECES,
    EXACT_PIECES,
    /** A value's pieces with one space between them, in {@linkplain Texts#windows windows}. */
    RUNS,
    EXACT_RUNS;

    /** Each item of an array is one term, at the position after the last. */
    private static final ObjectNode SEQUENCE =
            object("type", "text", "analyzer", "keyword", "position_increment_gap", 0, "norms", false);

    /** The first keystrokes of a word would otherwise each gather thousands of terms. */
    private static final JsonNode SEQUENCE_WITH_PREFIXES =
            SEQUENCE.deepCopy().set("index_prefixes", object("min_chars", 1, "max_chars", 3));

    private final String aspect = name().toLowerCase(Locale.ROOT);

    static TextPart words(boolean caseSensitive) {
        return caseSensitive ? EXACT_WORDS : WORDS;
    }

    static TextPart pieces(boolean caseSensitive) {
        return caseSensitive ? EXACT_PIECES : PIECES;
    }

    static TextPart runs(boolean caseSensitive) {
        return caseSensitive ? EXACT_RUNS : RUNS;
    }

    static String pair(String first, String second) {
        return first + " " + second;
    }

    boolean hasPositions() {
        return this == WORDS || this == EXACT_WORDS;
    }

    String nameFor(Field field) {
        return Level.nameOf(field.path(), aspect);
    }

    JsonNode mapping() {
        if (this == WORDS) {
            return SEQUENCE_WITH_PREFIXES;
        }
        return hasPositions() ? SEQUENCE : ColumnPart.TERMS;
    }
}
