package dev.vitrine.engine.opensearch;

import static dev.vitrine.engine.opensearch.Json.object;

import dev.vitrine.catalog.Scalar;
import dev.vitrine.query.engine.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** One of the fields in the mapping that a column is spread over. */
record ColumnPart(String aspect, JsonNode mapping) {

    /** Terms to look up, and no more. */
    static final JsonNode TERMS = object("type", "keyword", "doc_values", false);

    /** {@link Keys}, to test for equality, sort and count by. */
    static final ColumnPart KEY = new ColumnPart("key", object("type", "keyword"));

    /** The keys of a tree's nodes of one step, of two, and so on: the top is counted without the rest. */
    static final List<ColumnPart> TIERS = IntStream.rangeClosed(1, 4)
            .mapToObj(steps -> new ColumnPart("tier" + steps, object("type", "keyword")))
            .toList();

    /** {@link Numbers}, for ranges and to sort deep pages by. */
    static final ColumnPart NUMBER = new ColumnPart("number", object("type", "double"));

    /** Set where a value has no number that sorts as its key does. */
    static final ColumnPart BLURRED = new ColumnPart("blurred", TERMS);

    /** {@link Digits}, for sums. */
    static final List<ColumnPart> DIGITS = IntStream.range(0, Digits.GROUPS)
            .mapToObj(group -> new ColumnPart("digits" + group, object("type", "integer", "index", false)))
            .toList();

    /** The numbers that have more digits than those hold, written out. */
    static final ColumnPart OUTLIER = new ColumnPart("outlier", object("type", "keyword", "index", false));

    /** This and the four below are for {@link WholeValues}. */
    static final ColumnPart FOLDED = new ColumnPart("folded", TERMS);

    /** A text that composing leaves as it is. Any other is kept twice, as composed and as written. */
    static final ColumnPart PLAIN = new ColumnPart("plain", TERMS);

    static final ColumnPart COMPOSED = new ColumnPart("composed", TERMS);
    static final ColumnPart WRITTEN = new ColumnPart("written", TERMS);

    /** Set where a text is too long for one term. */
    static final ColumnPart OVERSIZED = new ColumnPart("oversized", TERMS);

    static List<ColumnPart> allOf(Column column) {
        List<ColumnPart> parts = new ArrayList<>(List.of(KEY));
        if (column.kind() == Column.Kind.NODES) {
            parts.addAll(TIERS);
        }
        if (maySortAsNumbers(column)) {
            parts.addAll(List.of(NUMBER, BLURRED));
        }
        if (holdsNumbers(column)) {
            parts.addAll(DIGITS);
            parts.add(OUTLIER);
        }
        if (holdsText(column)) {
            parts.addAll(List.of(FOLDED, PLAIN, COMPOSED, WRITTEN, OVERSIZED));
        }
        return parts;
    }

    /** Ids often are numerals. */
    static boolean maySortAsNumbers(Column column) {
        return column.field().isNumberOrDate() || column.field().type() == Scalar.ID;
    }

    static boolean holdsNumbers(Column column) {
        return column.field().type() instanceof Scalar scalar && scalar.isNumber();
    }

    static boolean holdsText(Column column) {
        return column.kind() == Column.Kind.VALUES && column.field().type() instanceof Scalar scalar && scalar.isText();
    }

    String nameFor(Column column) {
        return Level.nameOf(column.name(), aspect);
    }
}
