package dev.vitrine.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A stretch of a text: {@code [start, end)} in UTF-16 units. */
public record Span(int start, int end) {

    /** The spans widened to whole characters of the text, sorted, and merged where they overlap or touch. */
    public static List<Span> merged(String text, List<Span> spans) {
        List<Span> sorted = new ArrayList<>(spans);
        sorted.sort(Comparator.comparingInt(Span::start));
        List<Span> merged = new ArrayList<>(sorted.size());
        for (Span span : sorted) {
            Span whole = span.widenedIn(text);
            int last = merged.size() - 1;
            if (last < 0 || merged.get(last).end < whole.start) {
                merged.add(whole);
            } else if (merged.get(last).end < whole.end) {
                merged.set(last, new Span(merged.get(last).start, whole.end));
            }
        }
        return merged;
    }

    private Span widenedIn(String text) {
        int from = start;
        while (!Characters.isBoundary(text, from)) {
            from--;
        }
        int to = end;
        while (!Characters.isBoundary(text, to)) {
            to++;
        }
        return new Span(from, to);
    }
}
