package dev.vitrine.query.text;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Values;
import dev.vitrine.query.engine.Answer.Hit;
import dev.vitrine.query.engine.Condition;
import dev.vitrine.query.engine.Plan;
import dev.vitrine.query.engine.Snapshot;
import dev.vitrine.query.engine.Sort;
import dev.vitrine.text.AnalyzedValue;
import dev.vitrine.text.Analyzer;
import dev.vitrine.text.Matcher;
import dev.vitrine.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Respells a query as its best matches spell it. Each of them proposes a whole query, so the result always finds
 * something, and the commonest proposal among those with the fewest typos wins.
 */
record Corrector(Catalog catalog, Analyzer analyzer, Condition visible, Snapshot snapshot) {

    private static final int VOTERS = 20;

    private record Fix(Span place, String spelling, int typos) {}

    @Nullable
    String correct(Terms terms) {
        List<Fix> fixes = new ArrayList<>();
        if (terms.needsAll()) {
            fixes.addAll(likeliestFixes(terms));
        } else {
            terms.wanted().forEach(term -> fixes.addAll(likeliestFixes(terms.only(term))));
        }
        StringBuilder corrected = new StringBuilder(terms.query().query());
        Collections.reverse(fixes);
        fixes.forEach(fix -> corrected.replace(fix.place.start(), fix.place.end(), fix.spelling));
        return fixes.isEmpty() ? null : corrected.toString();
    }

    private List<Fix> likeliestFixes(Terms terms) {
        if (terms.wanted().stream().noneMatch(Term::allowsTypos)) {
            return List.of();
        }
        Map<List<Fix>, Integer> votes = new LinkedHashMap<>();
        for (Hit hit : bestMatches(terms)) {
            votes.merge(fixesFor(terms, hit.record()), 1, Integer::sum);
        }
        return votes.keySet().stream()
                .min(Comparator.comparingInt(Corrector::typosIn).thenComparing(votes::get, Comparator.reverseOrder()))
                .orElse(List.of());
    }

    private List<Hit> bestMatches(Terms terms) {
        List<Sort> order = new ArrayList<>();
        order.add(new Sort(null, true, false, false));
        if (catalog.rank() != null) {
            order.add(new Sort(catalog.rank(), true, false, true));
        }
        order.add(new Sort(catalog.id(), false, false, false));
        Plan plan = new Plan(
                Condition.all(visible, terms.condition()),
                new Relevance(terms).scoring(),
                order,
                null,
                0,
                VOTERS,
                FieldText.topsOf(terms.query().fields(), catalog),
                List.of());
        return snapshot.answer(plan).hits();
    }

    private List<Fix> fixesFor(Terms terms, Values record) {
        List<FieldText> texts = terms.query().fields().stream()
                .sorted(Comparator.comparingInt(Field::searchWeight).reversed())
                .map(field -> FieldText.of(record, field, analyzer))
                .toList();
        List<Fix> fixes = new ArrayList<>();
        for (Term term : terms.wanted()) {
            Fix fix = term.allowsTypos() ? fixFor(term, texts) : null;
            if (fix != null) {
                fixes.add(fix);
            }
        }
        return fixes;
    }

    /** Null if the term matches as typed. Its ways come in order of their typos. */
    private @Nullable Fix fixFor(Term term, List<FieldText> texts) {
        for (Way way : term.ways()) {
            for (FieldText text : texts) {
                if (text.matches(way)) {
                    return way.isMisspelled()
                            ? new Fix(term.place(), spellingOf(way.matchers().get(0), text), way.typos())
                            : null;
                }
            }
        }
        return null;
    }

    /** As the record has it, with its accents and hyphens, in lower case. */
    private String spellingOf(Matcher typo, FieldText text) {
        for (AnalyzedValue value : text.values()) {
            List<Span> spans = value.spans(typo);
            if (!spans.isEmpty()) {
                Span word = spans.get(0);
                return value.value().substring(word.start(), word.end()).toLowerCase(catalog.locale());
            }
        }
        throw new IllegalStateException("No value has " + typo);
    }

    private static int typosIn(List<Fix> fixes) {
        return fixes.stream().mapToInt(Fix::typos).sum();
    }
}
