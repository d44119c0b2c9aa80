package dev.vitrine.engine.opensearch;

import static dev.vitrine.engine.opensearch.Json.object;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Refusal;
import dev.vitrine.query.engine.Condition;
import dev.vitrine.text.Matcher;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Finds matchers among {@link TextTerms}. */
final class MatcherQueries {

    private MatcherQueries() {}

    /** The one term that a matcher asks for, or null if it is no such matcher. */
    static Queries.@Nullable Terms termOf(Condition.Finds finds) {
        Matcher matcher = finds.matcher();
        if (matcher instanceof Matcher.Word word) {
            return term(finds, TextPart.words(word.caseSensitive()), word.text());
        }
        if (matcher instanceof Matcher.Form form) {
            return term(finds, TextPart.STEMS, form.stem());
        }
        if (matcher instanceof Matcher.Pair pair && !pair.secondIsPrefix()) {
            return term(finds, TextPart.STEM_PAIRS, TextPart.pair(pair.firstStem(), pair.second()));
        }
        if (matcher instanceof Matcher.Opening opening && !opening.isPrefix()) {
            return term(finds, TextPart.FIRST_STEM, opening.text());
        }
        return matcher instanceof Matcher.Whole whole ? term(finds, TextPart.SIGNATURE, whole.signature()) : null;
    }

    /** The query for a matcher that has no {@link #termOf}. */
    static ObjectNode of(Condition.Finds finds) {
        Field field = finds.field();
        Matcher matcher = finds.matcher();
        if (matcher instanceof Matcher.Prefix prefix) {
            return Query.startingWith(TextPart.words(prefix.caseSensitive()).nameFor(field), prefix.text());
        }
        if (matcher instanceof Matcher.Pair pair) {
            return Query.startingWith(
                    TextPart.WORD_PAIRS.nameFor(field), TextPart.pair(pair.firstStem(), pair.second()));
        }
        if (matcher instanceof Matcher.Opening opening) {
            return Query.startingWith(TextPart.FIRST_WORD.nameFor(field), opening.text());
        }
        if (matcher instanceof Matcher.Inner inner) {
            return Query.containing(TextPart.WORDS.nameFor(field), inner.text());
        }
        if (matcher instanceof Matcher.Typo typo) {
            return typo(field, typo);
        }
        if (matcher instanceof Matcher.Phrase phrase) {
            return phrase(field, phrase);
        }
        return substring(field, (Matcher.Substring) matcher);
    }

    private static Queries.Terms term(Condition.Finds finds, TextPart part, String text) {
        return new Queries.Terms(part.nameFor(finds.field()), List.of(text));
    }

    private static ObjectNode typo(Field field, Matcher.Typo typo) {
        ObjectNode terms = object().put("value", typo.text())
                .put("fuzziness", typo.edits())
                .put("transpositions", true)
                .put("rewrite", "constant_score"); // The default keeps 50 words.
        return object("fuzzy", object(TextPart.WORDS.nameFor(field), terms));
    }

    private static ObjectNode phrase(Field field, Matcher.Phrase phrase) {
        String name = TextPart.words(phrase.caseSensitive()).nameFor(field);
        List<ObjectNode> words = phrase.words().stream()
                .map(word -> object("span_term", object(name, word)))
                .toList();
        return object("span_near", object("clauses", words, "slop", 0, "in_order", true));
    }

    private static ObjectNode substring(Field field, Matcher.Substring substring) {
        String text = String.join(" ", substring.pieces());
        if (substring.pieces().size() == 1) {
            return Query.containing(TextPart.pieces(substring.caseSensitive()).nameFor(field), text);
        }
        if (Texts.length(text) > Texts.OVERLAP) {
            throw Refusal.limitExceeded(
                    "On OpenSearch a substring has at most " + Texts.OVERLAP + " characters. Shorten it.");
        }
        return Query.containing(TextPart.runs(substring.caseSensitive()).nameFor(field), text);
    }
}
