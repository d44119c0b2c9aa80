package dev.vitrine.text;

/** A stretch of a text: {@code [start, end)} in UTF-16 units. */
public record Span(int start, int end) {}
