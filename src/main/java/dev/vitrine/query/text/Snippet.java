package dev.vitrine.query.text;

import dev.vitrine.text.Span;
import java.util.List;

/** A passage of a highlight. Its spans count from its own start. */
public record Snippet(String text, List<Span> spans, boolean cutBefore, boolean cutAfter) implements MarkedText {}
