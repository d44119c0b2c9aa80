package dev.vitrine.query;

import dev.vitrine.text.Span;
import java.util.List;

/**
 * A facet's value, with the total that choosing it alone would give.
 *
 * @param spans where the facet's {@code search} matched the label
 * @param depth a tree node's number of steps; 1 outside trees
 */
public record Bucket(
        Object value, String label, int count, boolean selected, List<Span> spans, int depth, boolean hasChildren) {}
