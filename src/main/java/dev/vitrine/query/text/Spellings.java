package dev.vitrine.query.text;

import dev.vitrine.query.text.Way.Fit;
import dev.vitrine.text.Matcher;
import dev.vitrine.text.Token;
import java.util.ArrayList;
import java.util.List;

/** The ways in which something typed matches by its own spelling, joined or split. */
final class Spellings {

    private Spellings() {}

    /** Just these words. */
    static List<Way> exact(Typed typed, boolean caseSensitive) {
        List<Way> ways = new ArrayList<>();
        for (Token word : typed.joined()) {
            ways.add(Way.of(Fit.WORD, new Matcher.Word(word.spelling(caseSensitive), caseSensitive)));
        }
        if (typed.parts().size() > 1) {
            ways.add(Way.of(Fit.WORD, phrase(typed.parts(), caseSensitive)));
        }
        return ways;
    }

    /** These words, the last of them in any of its forms. That covers {@link #exact}, unless this is empty. */
    static List<Way> forms(Typed typed) {
        List<Way> ways = new ArrayList<>();
        if (hasForms(typed)) {
            typed.joined().forEach(word -> ways.add(Way.of(Fit.NEAR, new Matcher.Form(word.stem()))));
            if (typed.parts().size() > 1) {
                ways.add(endingIn(typed.parts(), typed.lastPart().stem(), false));
            }
        }
        return ways;
    }

    /** These words, the last of them unfinished. */
    static List<Way> prefixes(Typed typed, boolean caseSensitive) {
        List<Way> ways = new ArrayList<>();
        for (Token word : typed.joined()) {
            ways.add(Way.of(Fit.NEAR, new Matcher.Prefix(word.spelling(caseSensitive), caseSensitive)));
        }
        if (typed.parts().size() > 1 && !caseSensitive) {
            ways.add(endingIn(typed.parts(), typed.lastPart().folded(), true));
        }
        return ways;
    }

    /** These words in any of their forms, if they have any. */
    static List<Way> inAnyForm(Typed typed) {
        return hasForms(typed) ? forms(typed) : exact(typed, false);
    }

    static Matcher phrase(List<Token> words, boolean caseSensitive) {
        List<String> spellings =
                words.stream().map(word -> word.spelling(caseSensitive)).toList();
        return spellings.size() == 1
                ? new Matcher.Word(spellings.get(0), caseSensitive)
                : new Matcher.Phrase(spellings, caseSensitive);
    }

    private static boolean hasForms(Typed typed) {
        return !typed.isUnspaced()
                && !Character.isDigit(typed.lastPart().folded().charAt(0));
    }

    /** A phrase has no forms or prefixes, so its last step is taken by a pair. */
    private static Way endingIn(List<Token> parts, String ending, boolean isPrefix) {
        List<Token> leading = parts.subList(0, parts.size() - 1);
        Matcher pair = new Matcher.Pair(leading.get(leading.size() - 1).stem(), ending, isPrefix);
        return leading.size() == 1 ? Way.of(Fit.NEAR, pair) : Way.of(Fit.NEAR, phrase(leading, false), pair);
    }
}
