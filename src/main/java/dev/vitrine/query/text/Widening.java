package dev.vitrine.query.text;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import dev.vitrine.query.text.Way.Fit;
import dev.vitrine.text.Analyzer;
import dev.vitrine.text.Matcher;
import dev.vitrine.text.Token;
import dev.vitrine.text.Typos;
import java.util.ArrayList;
import java.util.List;

/** The ways that a word gains when it is widened. */
final class Widening {

    private static final int SHORTEST_INNER = 3;

    private Widening() {}

    /** In order of their typos. */
    static List<Way> of(Typed typed) {
        if (typed.isUnspaced()) {
            return apart(typed);
        }
        List<Way> ways = new ArrayList<>(unjoined(typed));
        for (Token word : typed.joined()) {
            String text = word.folded();
            if (text.codePointCount(0, text.length()) >= SHORTEST_INNER) {
                ways.add(Way.of(Fit.INSIDE, new Matcher.Inner(text)));
            }
            for (int edits = 1; edits <= Typos.allowedIn(text); edits++) {
                ways.add(Way.of(Fit.WORD, new Matcher.Typo(text, edits)).withTypos(edits));
            }
        }
        return ways;
    }

    /** Finds "Xbox" for "x box". Longer halves need no help, since each is found inside the word. */
    static List<Way> asOneWord(Typed first, Typed second, Analyzer analyzer) {
        String joined = first.letters() + second.letters();
        boolean hasShortHalf =
                Math.min(first.letters().length(), second.letters().length()) < SHORTEST_INNER;
        return hasShortHalf && isPlain(first) && isPlain(second)
                ? List.of(Way.of(Fit.INSIDE, new Matcher.Form(analyzer.stem(joined))))
                : List.of();
    }

    /** Punctuation may stand for a space, as in "oak/walnut", and then the words need not stand together. */
    private static List<Way> unjoined(Typed typed) {
        List<Token> parts = typed.parts();
        if (parts.size() == 1
                || !isPlain(typed)
                || parts.stream().anyMatch(part -> part.folded().length() < SHORTEST_INNER)) {
            return List.of();
        }
        return List.of(new Way(
                parts.stream()
                        .<Matcher>map(part -> new Matcher.Form(part.stem()))
                        .toList(),
                Fit.INSIDE,
                0));
    }

    private static boolean isPlain(Typed typed) {
        return !typed.run().isQuoted()
                && !typed.isUnspaced()
                && typed.letters().chars().noneMatch(Character::isDigit);
    }

    /** A row written without spaces may be several words, by ICU's dictionaries, which need not stand together. */
    private static List<Way> apart(Typed typed) {
        List<Token> characters = typed.parts();
        if (characters.size() < SHORTEST_INNER) {
            return List.of();
        }
        BreakIterator breaks = BreakIterator.getWordInstance(ULocale.ROOT);
        breaks.setText(typed.run().text());
        List<Matcher> words = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= characters.size(); i++) {
            if (i == characters.size() || breaks.isBoundary(characters.get(i).start())) {
                words.add(Spellings.phrase(characters.subList(first, i), false));
                first = i;
            }
        }
        return words.size() > 1 ? List.of(new Way(words, Fit.INSIDE, 0)) : List.of();
    }
}
