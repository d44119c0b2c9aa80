package dev.vitrine.query.text;

import dev.vitrine.catalog.Refusal;
import dev.vitrine.text.PatternException;
import dev.vitrine.text.ValuePattern;

/** The patterns of {@code matches}, with their faults as refusals. */
public final class Patterns {

    private Patterns() {}

    public static ValuePattern regex(String typed, boolean caseSensitive) {
        try {
            return ValuePattern.Regex.of(typed, caseSensitive);
        } catch (PatternException e) {
            Refusal.Code code = e.isTooCostly() ? Refusal.Code.LIMIT_EXCEEDED : Refusal.Code.BAD_USER_INPUT;
            throw new Refusal(code, e.getMessage(), e);
        }
    }
}
