package dev.vitrine.text;

/** A test of a whole value: {@code contains}, {@code startsWith}, {@code endsWith} or {@code matches}. */
public sealed interface ValuePattern {

    enum Where {
        ANYWHERE,
        START,
        END
    }

    /** The text is as {@link Folding#of} gives it, and is looked for in values treated the same way. */
    record Literal(Where where, String text, boolean caseSensitive) implements ValuePattern {}
}
