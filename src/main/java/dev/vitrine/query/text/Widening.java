package dev.vitrine.query.text;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import dev.vitrine.query.text.Way.Fit;
import dev.vitrine.text.Matcher;
import dev.vitrine.text.Token;
import dev.vitrine.text.Typos;
import java.util.ArrayList;
import java.util.List;

/** The ways that a word gains when it is widened. */
final class Widening {

    private static final int SHORTEST_INNER = 3;

    private Widening() {}

    static List<Way> of(Typed typed) {
        if (typed.isUnspaced()) {
            return apart(typed);
        }
        List<Way> ways = new ArrayList<>();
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
