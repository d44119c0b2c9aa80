package dev.vitrine.query.text;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.query.engine.Condition;
import dev.vitrine.query.engine.Scoring;
import dev.vitrine.query.engine.Snapshot;
import dev.vitrine.text.Analyzer;
import org.jspecify.annotations.Nullable;

/** A text query with its typos decided on. Scoring and correcting cost nothing until they are asked for. */
public final class TextPlan {

    private final Catalog catalog;
    private final Analyzer analyzer;
    private final Condition visible;
    private final Terms terms;

    TextPlan(Catalog catalog, Analyzer analyzer, Condition visible, Terms terms) {
        this.catalog = catalog;
        this.analyzer = analyzer;
        this.visible = visible;
        this.terms = terms;
    }

    public Condition condition() {
        return terms.condition();
    }

    /** Meaningful for the records that meet the condition. */
    public Scoring scoring() {
        return new Relevance(terms).scoring();
    }

    /** The likeliest spelling of a query that needed a typo to match. It costs a small search if a word was widened. */
    public @Nullable String correctedQuery(Snapshot snapshot) {
        return new Corrector(catalog, analyzer, visible, snapshot).correct(terms);
    }

    Analyzer analyzer() {
        return analyzer;
    }

    Terms terms() {
        return terms;
    }
}
