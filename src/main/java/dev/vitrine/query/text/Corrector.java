package dev.vitrine.query.text;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Values;
import dev.vitrine.query.engine.Answer.Hit;
import dev.vitrine.query.engine.Condition;
import dev.vitrine.query.engine.Plan;
import dev.vitrine.query.engine.Snapshot;
import dev.vitrine.query.engine.Sort;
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
 * something, and the commonest proposal among those with the fewest doubts wins.
 */
record Corrector(Catalog catalog, Analyzer analyzer, Condition visible, Snapshot snapshot) {

    private static final int VOTERS = 20;

    private record Fix(Span place, String spelling) {}

    /** Its doubts are its typos and its inner matches: "hary" is as likely to mean Harry as a part of Zachary. */
    private record Proposal(List<Fix> fixes, int doubts) {}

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
        Map<Proposal, Integer> votes = new LinkedHashMap<>();
        for (Hit hit : bestMatches(terms)) {
            Proposal proposal = proposalOf(terms, hit.record());
            if (proposal.fixes.isEmpty()) {
                return List.of();
            }
            votes.merge(proposal, 1, Integer::sum);
        }
        return votes.keySet().stream()
                .min(Comparator.comparingInt(Proposal::doubts).thenComparing(votes::get, Comparator.reverseOrder()))
                .map(Proposal::fixes)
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

    private Proposal proposalOf(Terms terms, Values record) {
        List<FieldText> texts = terms.query().fields().stream()
                .sorted(Comparator.comparingInt(Field::searchWeight).reversed())
                .map(field -> FieldText.of(record, field, analyzer))
                .toList();
        List<Fix> fixes = new ArrayList<>();
        int doubts = 0;
        for (Term term : terms.wanted()) {
            Way way = term.allowsTypos() ? closestWay(term, texts) : null;
            if (way != null && way.isMisspelled()) {
                fixes.add(new Fix(term.place(), spellingOf(way.matchers().get(0), texts)));
                doubts += way.typos();
            } else if (way != null && way.fit() == Way.Fit.INSIDE) {
                doubts++;
            }
        }
        return new Proposal(fixes, doubts);
    }

    /** A term's ways come in order of their typos. */
    private static @Nullable Way closestWay(Term term, List<FieldText> texts) {
        return term.ways().stream()
                .filter(way -> texts.stream().anyMatch(text -> text.matches(way)))
                .findFirst()
                .orElse(null);
    }

    /** As the record has it, with its accents and hyphens, in lower case. */
    private String spellingOf(Matcher typo, List<FieldText> texts) {
        return texts.stream()
                .flatMap(text -> text.values().stream())
                .flatMap(value ->
                        value.spans(typo).stream().map(word -> value.value().substring(word.start(), word.end())))
                .findFirst()
                .orElseThrow()
                .toLowerCase(catalog.locale());
    }
}
