package dev.vitrine.query;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Values;
import dev.vitrine.query.engine.Answer;
import dev.vitrine.query.engine.Condition;
import dev.vitrine.query.engine.Deadline;
import dev.vitrine.query.engine.Index;
import dev.vitrine.query.engine.Plan;
import dev.vitrine.query.engine.Scoring;
import dev.vitrine.query.engine.Snapshot;
import dev.vitrine.query.engine.SortKeys;
import dev.vitrine.query.engine.Tally;
import dev.vitrine.query.text.Highlighter;
import dev.vitrine.query.text.TextPlan;
import dev.vitrine.query.text.TextPlanner;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers searches of one catalog: check, plan, ask the engine, read the answer. Thread-safe. */
public final class Searcher {

    private final Catalog catalog;
    private final Index index;
    private final QueryLimits limits;
    private final SortKeys keys;
    private final TextPlanner textPlanner;
    private final FacetPlanner facetPlanner;

    public Searcher(Catalog catalog, Index index, QueryLimits limits) {
        this.catalog = catalog;
        this.index = index;
        this.limits = limits;
        keys = new SortKeys(catalog.locale());
        textPlanner = new TextPlanner(catalog);
        facetPlanner = new FacetPlanner(keys, limits);
    }

    public Optional<Values> find(String id, Filter visible, Set<Field> fields, Deadline deadline) {
        Filter byId = new Filter.In(catalog.id(), List.of(id));
        Search search =
                new Search(visible, byId, List.of(), Paging.first(1), fields, Set.of(Search.Extra.HITS), List.of());
        return search(search, deadline).edges().stream().findFirst().map(Edge::record);
    }

    public Page search(Search search, Deadline deadline) {
        Ordering ordering = new Ordering(catalog, keys, search.order(), Filters.topText(search.filter()));
        Window window = new Window(search.paging(), ordering, limits);
        search.facets().forEach(facetPlanner::check);
        List<Filter.Text> texts = Filters.all(search.filter(), Filter.Text.class);
        texts.forEach(text -> TextPlanner.check(text.query()));

        try (Snapshot snapshot = index.snapshot(deadline)) {
            Condition visible = new Conditions(Map.of()).of(search.visible());
            Function<Map<TextQuery, TextPlan>, Page> answer =
                    plans -> answer(search, ordering, window, visible, new Conditions(plans), snapshot, deadline);
            if (texts.size() == 1 && Filters.conjuncts(search.filter()).containsAll(texts)) {
                return answerWithNeededText(texts.get(0).query(), visible, snapshot, answer);
            }
            Map<TextQuery, TextPlan> textPlans = new HashMap<>();
            texts.forEach(text ->
                    textPlans.computeIfAbsent(text.query(), query -> textPlanner.plan(query, visible, snapshot)));
            return answer.apply(textPlans);
        }
    }

    /** Most texts need no typos. Where every hit must match the text, one hit shows that, and saves asking first. */
    private Page answerWithNeededText(
            TextQuery text, Condition visible, Snapshot snapshot, Function<Map<TextQuery, TextPlan>, Page> answer) {
        TextPlan presumed = textPlanner.presume(text, visible);
        if (presumed == null) {
            return answer.apply(Map.of(text, textPlanner.plan(text, visible, snapshot)));
        }
        Page asTyped = answer.apply(Map.of(text, presumed));
        if (asTyped.totalCount() > 0) {
            return asTyped;
        }
        TextPlan planned = textPlanner.plan(text, visible, snapshot);
        return planned.condition().equals(presumed.condition()) ? asTyped : answer.apply(Map.of(text, planned));
    }

    private Page answer(
            Search search,
            Ordering ordering,
            Window window,
            Condition visible,
            Conditions conditions,
            Snapshot snapshot,
            Deadline deadline) {
        Map<Facet<?>, FacetPlan<?>> facetPlans = new LinkedHashMap<>();
        Set<Tally<?>> tallies = new LinkedHashSet<>();
        for (Facet<?> facet : search.facets()) {
            tallies.addAll(facetPlans
                    .computeIfAbsent(facet, each -> facetPlanner.plan(each, search.filter(), visible, conditions))
                    .tallies());
        }
        TextQuery topText = Filters.topText(search.filter());
        TextPlan text = topText == null ? null : conditions.planOf(topText);
        boolean wantsHits = search.extras().contains(Search.Extra.HITS);
        boolean wantsScores =
                wantsHits && (ordering.usesScore() || search.extras().contains(Search.Extra.SCORES));
        Highlighter highlighter =
                search.extras().contains(Search.Extra.HIGHLIGHTS) ? highlighter(search.filter(), conditions) : null;

        Answer answer = snapshot.answer(new Plan(
                Condition.all(visible, conditions.of(search.filter())),
                text != null && wantsScores ? text.scoring() : Scoring.NONE,
                window.order(),
                wantsHits ? window.start() : null,
                wantsHits ? window.skip() : 0,
                wantsHits ? window.limit() : 0,
                fieldsToRead(search, ordering, highlighter),
                List.copyOf(tallies)));

        Window.Slice slice = window.slice(answer);
        Map<Facet<?>, Object> facets = new HashMap<>();
        facetPlans.forEach((facet, plan) -> {
            deadline.check();
            facets.put(facet, plan.reading().apply(answer));
        });
        return new Page(
                answer.total(),
                slice.hits().stream()
                        .map(hit -> new Edge(hit, text != null && wantsScores, ordering, highlighter))
                        .toList(),
                slice.hasPrevious(),
                slice.hasNext(),
                text != null && search.extras().contains(Search.Extra.CORRECTED_QUERY)
                        ? text.correctedQuery(snapshot)
                        : null,
                facets);
    }

    private Highlighter highlighter(Filter filter, Conditions conditions) {
        List<TextPlan> texts = Filters.positive(filter, Filter.Text.class).stream()
                .map(text -> conditions.planOf(text.query()))
                .toList();
        return new Highlighter(catalog, texts, Filters.positive(filter, Filter.Like.class));
    }

    /** The selected fields, those that cursors are made of, and those that may be highlighted. */
    private Set<Field> fieldsToRead(Search search, Ordering ordering, @Nullable Highlighter highlighter) {
        Set<Field> fields = new HashSet<>(search.fields());
        ordering.sorts().stream()
                .map(sort -> sort.field())
                .filter(Objects::nonNull)
                .forEach(field -> fields.add(catalog.outermost(field)));
        if (highlighter != null) {
            fields.addAll(highlighter.fields());
        }
        return fields;
    }
}
