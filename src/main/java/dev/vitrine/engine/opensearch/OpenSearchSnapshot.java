package dev.vitrine.engine.opensearch;

import static dev.vitrine.engine.opensearch.Json.object;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Refusal;
import dev.vitrine.query.engine.Answer;
import dev.vitrine.query.engine.Column;
import dev.vitrine.query.engine.Condition;
import dev.vitrine.query.engine.Deadline;
import dev.vitrine.query.engine.Plan;
import dev.vitrine.query.engine.Scoring;
import dev.vitrine.query.engine.Snapshot;
import dev.vitrine.query.engine.Tally;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Answers from one {@link View}. An ordinary probe is one request, and so is an ordinary plan. */
final class OpenSearchSnapshot implements Snapshot {

    private static final int MOST_OVERSIZED = 1000;

    private final Layout layout;
    private final Views views;
    private final Deadline deadline;
    private final Queries queries;
    private final Map<Field, List<Object>> oversized = new HashMap<>();
    private View view;
    private boolean isClosed;

    OpenSearchSnapshot(Layout layout, Views views, Deadline deadline) {
        this.layout = layout;
        this.views = views;
        this.deadline = deadline;
        this.queries = new Queries(layout, field -> oversized.computeIfAbsent(field, this::oversizedValues));
        this.view = views.acquire(deadline);
    }

    @Override
    public List<Boolean> probe(List<Condition> conditions) {
        if (conditions.isEmpty()) {
            return List.of();
        }
        return onLiveView(() -> {
            List<ObjectNode> searches = conditions.stream()
                    .map(each -> HitSearch.forAny(queries.records(each, Scoring.NONE)))
                    .toList();
            return view.searchAll(searches, deadline).stream()
                    .map(found -> HitSearch.totalIn(found) > 0)
                    .toList();
        });
    }

    @Override
    public Answer answer(Plan plan) {
        return onLiveView(() -> {
            Round round = new Round(queries, view, deadline);
            Map<Tally<?>, Supplier<?>> pending = new LinkedHashMap<>();
            Tallies tallies = new Tallies(layout, queries, round);
            plan.tallies().forEach(tally -> pending.put(tally, tallies.ask(tally)));
            HitSearch.Found found = new HitSearch(layout, plan, mark -> view.hasMarked(mark, deadline)).run(round);
            Map<Tally<?>, Object> results = new LinkedHashMap<>();
            pending.forEach((tally, result) -> results.put(tally, result.get()));
            return new Answer(found.total(), found.hits(), found.hasEarlier(), results);
        });
    }

    @Override
    public void close() {
        if (!isClosed) {
            isClosed = true;
            view.release();
        }
    }

    /** A view ends with a node that holds part of it, or with its index. The work then starts over on a new one. */
    private <R> R onLiveView(Supplier<R> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            if (refusal.code() != Refusal.Code.UNAVAILABLE) {
                throw refusal;
            }
            view.markFailed();
            View renewed = views.acquire(deadline);
            view.release();
            view = renewed;
            oversized.clear();
            return work.get();
        }
    }

    /** All values of a field in the records where one is too long for a term, to be tested here instead. */
    private List<Object> oversizedValues(Field field) {
        String marker = layout.root().field(Column.values(field), ColumnPart.OVERSIZED);
        JsonNode found = view.search(
                HitSearch.withRecords(object("size", MOST_OVERSIZED, "query", Query.marked(marker))), deadline);
        if (HitSearch.totalIn(found) > MOST_OVERSIZED) {
            throw Refusal.limitExceeded(
                    "On OpenSearch this pattern cannot test %s, since over %d of its values have %d characters or more. Use a short `contains`, or `text`."
                            .formatted(field, MOST_OVERSIZED, Texts.WINDOW));
        }
        Set<Field> all = Set.copyOf(layout.catalog().fields());
        return found.path("hits")
                .path("hits")
                .valueStream()
                .flatMap(hit -> HitSearch.recordIn(hit, layout, all).all(field).stream())
                .toList();
    }
}
