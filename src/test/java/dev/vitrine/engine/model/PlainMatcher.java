package dev.vitrine.engine.model;

import dev.vitrine.text.Analyzer;
import dev.vitrine.text.Matcher;
import dev.vitrine.text.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Whether one value has a match, as each {@link Matcher} defines it. */
final class PlainMatcher {

    private final Analyzer analyzer;
    private final Map<String, List<Token>> words = new HashMap<>();
    private final Map<String, List<Token>> pieces = new HashMap<>();

    PlainMatcher(Locale locale) {
        analyzer = new Analyzer(locale);
    }

    boolean matches(Matcher matcher, String value) {
        if (matcher instanceof Matcher.Substring substring) {
            return hasSubstring(pieces.computeIfAbsent(value, analyzer::pieces), substring);
        }
        List<Token> all = words.computeIfAbsent(value, analyzer::words);
        if (matcher instanceof Matcher.Whole whole) {
            return analyzer.signatures(all).contains(whole.signature());
        }
        if (matcher instanceof Matcher.Phrase phrase) {
            return hasRun(
                    all,
                    phrase.words().stream()
                            .<Predicate<Token>>map(word -> token ->
                                    token.spelling(phrase.caseSensitive()).equals(word))
                            .toList());
        }
        if (matcher instanceof Matcher.Pair pair) {
            return hasRun(
                    all,
                    List.of(
                            token -> token.stem().equals(pair.firstStem()),
                            token -> hasStemOrStart(token, pair.second(), pair.secondIsPrefix())));
        }
        return all.stream().anyMatch(token -> matchesWord(matcher, token));
    }

    private static boolean matchesWord(Matcher matcher, Token token) {
        if (matcher instanceof Matcher.Word word) {
            return token.spelling(word.caseSensitive()).equals(word.text());
        }
        if (matcher instanceof Matcher.Prefix prefix) {
            return token.spelling(prefix.caseSensitive()).startsWith(prefix.text());
        }
        if (matcher instanceof Matcher.Form form) {
            return token.stem().equals(form.stem());
        }
        if (matcher instanceof Matcher.Inner inner) {
            return token.folded().contains(inner.text());
        }
        if (matcher instanceof Matcher.Typo typo) {
            return edits(token.folded(), typo.text()) <= typo.edits();
        }
        Matcher.Opening opening = (Matcher.Opening) matcher;
        return token.position() == 0 && hasStemOrStart(token, opening.text(), opening.isPrefix());
    }

    private static boolean hasStemOrStart(Token token, String text, boolean isPrefix) {
        return isPrefix ? token.folded().startsWith(text) : token.stem().equals(text);
    }

    private static boolean hasSubstring(List<Token> pieces, Matcher.Substring substring) {
        List<String> spellings = pieces.stream()
                .map(piece -> piece.spelling(substring.caseSensitive()))
                .toList();
        return String.join(" ", spellings).contains(String.join(" ", substring.pieces()));
    }

    /** Whether words at consecutive positions pass the tests, one each. */
    private static boolean hasRun(List<Token> words, List<Predicate<Token>> tests) {
        return words.stream()
                .filter(first ->
                        first.position() != Token.JOINED && tests.get(0).test(first))
                .anyMatch(first -> IntStream.range(1, tests.size())
                        .allMatch(step -> words.stream()
                                .filter(word -> word.position() == first.position() + step)
                                .anyMatch(tests.get(step))));
    }

    /** Insertions, deletions, changes and swaps of neighbours, by the textbook's table. */
    private static int edits(String from, String to) {
        int[] left = from.codePoints().toArray();
        int[] right = to.codePoints().toArray();
        int[][] cost = new int[left.length + 1][right.length + 1];
        for (int i = 0; i <= left.length; i++) {
            for (int j = 0; j <= right.length; j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
                cost[i][j] = Math.min(changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1]) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[left.length][right.length];
    }
}
