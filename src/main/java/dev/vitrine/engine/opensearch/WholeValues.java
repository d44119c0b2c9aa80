package dev.vitrine.engine.opensearch;

import static dev.vitrine.engine.opensearch.Json.object;

import dev.vitrine.text.Folding;
import dev.vitrine.text.ValuePattern;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/**
 * Indexes a text whole, and tests {@link ValuePattern}s on it. The text stands between two marks, so that its ends are
 * known even when it is cut into {@linkplain Texts#windows windows}.
 */
final class WholeValues {

    /** PostgreSQL holds no text with this character in it. */
    private static final String MARK = "\0";

    private static final int REGEX_EFFORT = 100_000;

    private WholeValues() {}

    static void forEachTerm(String value, BiConsumer<ColumnPart, String> action) {
        String composed = Folding.of(value, true);
        addWindows(ColumnPart.FOLDED, Folding.of(value, false), action);
        if (composed.equals(value)) {
            addWindows(ColumnPart.PLAIN, value, action);
        } else {
            addWindows(ColumnPart.COMPOSED, composed, action);
            addWindows(ColumnPart.WRITTEN, value, action);
        }
    }

    /** Whether {@link #query} finds every match, and not only those in texts that fit one term. */
    static boolean findsInAnyLength(ValuePattern pattern) {
        return pattern instanceof ValuePattern.Literal literal && Texts.length(literal.text()) < Texts.OVERLAP;
    }

    static ObjectNode query(ValuePattern pattern, Function<ColumnPart, String> nameOf) {
        if (pattern instanceof ValuePattern.Literal literal) {
            Stream<ColumnPart> parts = literal.caseSensitive()
                    ? Stream.of(ColumnPart.PLAIN, ColumnPart.COMPOSED)
                    : Stream.of(ColumnPart.FOLDED);
            return Query.any(
                    literal.text().contains(MARK)
                            ? List.of()
                            : parts.map(part -> literal(nameOf.apply(part), literal))
                                    .toList());
        }
        ObjectNode regex = object().put(
                        "value", MARK + "(" + ((ValuePattern.Regex) pattern).luceneSyntax() + ")" + MARK)
                .put("flags", "NONE")
                .put("max_determinized_states", REGEX_EFFORT);
        return Query.any(Stream.of(ColumnPart.PLAIN, ColumnPart.WRITTEN)
                .map(part -> object("regexp", object(nameOf.apply(part), regex)))
                .toList());
    }

    private static ObjectNode literal(String field, ValuePattern.Literal literal) {
        return switch (literal.where()) {
            case START -> Query.startingWith(field, MARK + literal.text());
            case END -> object("wildcard", object(field, "*" + Texts.quoted(literal.text()) + MARK));
            case ANYWHERE -> Query.containing(field, literal.text());
        };
    }

    private static void addWindows(ColumnPart part, String text, BiConsumer<ColumnPart, String> action) {
        List<String> windows = Texts.windows(MARK + text + MARK);
        windows.forEach(window -> action.accept(part, window));
        if (windows.size() > 1) {
            action.accept(ColumnPart.OVERSIZED, "true");
        }
    }
}
