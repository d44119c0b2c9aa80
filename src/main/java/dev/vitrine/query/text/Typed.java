package dev.vitrine.query.text;

import dev.vitrine.text.Analyzer;
import dev.vitrine.text.Characters;
import dev.vitrine.text.Span;
import dev.vitrine.text.Token;
import java.util.ArrayList;
import java.util.List;

/**
 * One thing that a query asks for: a word, a code, a row of characters written without spaces, or a phrase.
 *
 * @param tokens its words and their joined spellings, as the analyzer gives them
 */
record Typed(Run run, List<Token> tokens) {

    /** A run that is not quoted is cut where its script starts or stops using spaces, and after each emoji. */
    static List<Typed> in(Run run, Analyzer analyzer) {
        List<Token> tokens = analyzer.words(run.text());
        List<Typed> typed = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= tokens.size(); i++) {
            if (i == tokens.size()
                    || (!run.isQuoted() && !run.isExcluded() && isCut(tokens.get(i - 1), tokens.get(i)))) {
                typed.add(new Typed(run, tokens.subList(first, i)));
                first = i;
            }
        }
        return typed;
    }

    List<Token> parts() {
        return tokens.stream().filter(token -> token.position() != Token.JOINED).toList();
    }

    Token lastPart() {
        List<Token> parts = parts();
        return parts.get(parts.size() - 1);
    }

    /** Its spellings as one word, the most faithful last. A phrase or an unspaced row has none. */
    List<Token> joined() {
        List<Token> parts = parts();
        if (parts.size() == 1) {
            return parts;
        }
        Span whole = new Span(parts.get(0).start(), parts.get(parts.size() - 1).end());
        return tokens.stream()
                .filter(token ->
                        token.position() == Token.JOINED && token.span().equals(whole))
                .toList();
    }

    /** The spellings in it that keep a symbol, as {@code C++} does. */
    List<Token> symbols() {
        return tokens.stream().filter(Token::endsInSymbol).toList();
    }

    boolean isUnspaced() {
        return standsAlone(tokens.get(0));
    }

    /** All its letters and digits, folded, with nothing between them. */
    String letters() {
        StringBuilder letters = new StringBuilder();
        parts().forEach(part -> letters.append(part.folded()));
        return letters.toString();
    }

    /** Where it stands in the query. */
    Span place() {
        List<Token> parts = parts();
        return new Span(
                run.start() + parts.get(0).start(),
                run.start() + parts.get(parts.size() - 1).end());
    }

    private static boolean isCut(Token before, Token after) {
        if (standsAlone(before) && standsAlone(after)) {
            return before.end() < after.start() || isEmoji(before) || isEmoji(after);
        }
        return standsAlone(before) || standsAlone(after);
    }

    private static boolean standsAlone(Token token) {
        return Characters.standsAlone(token.folded().codePointAt(0));
    }

    private static boolean isEmoji(Token token) {
        return Character.getType(token.folded().codePointAt(0)) == Character.OTHER_SYMBOL;
    }
}
