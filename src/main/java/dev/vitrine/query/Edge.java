package dev.vitrine.query;

import dev.vitrine.catalog.Values;
import dev.vitrine.query.engine.Answer;
import dev.vitrine.query.text.Highlight;
import dev.vitrine.query.text.Highlighter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record on a page. Its cursor and highlights are worked out at each call. */
public final class Edge {

    private final Answer.Hit hit;
    private final boolean isScored;
    private final Ordering ordering;
    private final @Nullable Highlighter highlighter;

    Edge(Answer.Hit hit, boolean isScored, Ordering ordering, @Nullable Highlighter highlighter) {
        this.hit = hit;
        this.isScored = isScored;
        this.ordering = ordering;
        this.highlighter = highlighter;
    }

    public Values record() {
        return hit.record();
    }

    public String cursor() {
        return ordering.cursorOf(hit);
    }

    /** Null without a top-level text. */
    public @Nullable Integer score() {
        return isScored ? hit.score() : null;
    }

    public List<Highlight> highlights() {
        return highlighter == null ? List.of() : highlighter.highlights(hit.record());
    }
}
