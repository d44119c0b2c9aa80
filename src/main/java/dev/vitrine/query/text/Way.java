package dev.vitrine.query.text;

import dev.vitrine.catalog.Field;
import dev.vitrine.query.engine.Condition;
import dev.vitrine.text.Matcher;
import java.util.List;

/**
 * One way for a term to match.
 *
 * @param matchers must all be found, in one field
 * @param typos how far that is from what was typed
 */
record Way(List<Matcher> matchers, Fit fit, int typos) {

    /** How much of a word is matched, from worst to best. */
    enum Fit {
        INSIDE(0),
        /** Another form of the word, a synonym, or its start. */
        NEAR(1),
        WORD(2);

        final int grade;

        Fit(int grade) {
            this.grade = grade;
        }
    }

    static Way of(Fit fit, Matcher... matchers) {
        return new Way(List.of(matchers), fit, 0);
    }

    Way as(Fit other) {
        return new Way(matchers, other, typos);
    }

    Way withTypos(int count) {
        return new Way(matchers, fit, count);
    }

    boolean isMisspelled() {
        return matchers.get(0) instanceof Matcher.Typo;
    }

    Condition in(Field field) {
        if (matchers.size() == 1) {
            return new Condition.Finds(field, matchers.get(0));
        }
        return Condition.all(matchers.stream()
                .map(matcher -> new Condition.Finds(field, matcher))
                .toList());
    }
}
