package dev.vitrine.engine.opensearch;

import static dev.vitrine.engine.opensearch.Json.object;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Refusal;
import dev.vitrine.engine.opensearch.TopValues.KeyCount;
import dev.vitrine.query.engine.Column;
import dev.vitrine.query.engine.Condition;
import dev.vitrine.query.engine.Tally;
import dev.vitrine.query.engine.Tally.Scope;
import dev.vitrine.query.engine.Tally.ValueCount;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Adds tallies to a round as aggregations. Reading a result may take further rounds. */
final class Tallies {

    private static final int MOST_NODES = 50_000;

    private final Layout layout;
    private final Queries queries;
    private final Round round;

    Tallies(Layout layout, Queries queries, Round round) {
        this.layout = layout;
        this.queries = queries;
        this.round = round;
    }

    Supplier<?> ask(Tally<?> tally) {
        if (tally instanceof Tally.Top top) {
            return top(top);
        }
        if (tally instanceof Tally.Nodes nodes) {
            return nodes(nodes);
        }
        if (tally instanceof Tally.Missing) {
            return missing(tally.scope());
        }
        if (tally instanceof Tally.Distinct) {
            EveryTerm all = new EveryTerm(valuesIn(tally.scope()), ColumnPart.KEY, round);
            return () -> all.forEach((key, bucket) -> {});
        }
        Reach reach = new Reach(layout, queries, tally.scope(), Column.Kind.VALUES, tally instanceof Tally.Sum);
        NumberTallies numbers = new NumberTallies(reach, queries);
        if (tally instanceof Tally.Ranges ranges) {
            return numbers.ranges(round, ranges.edges());
        }
        if (tally instanceof Tally.Bars bars) {
            return numbers.bars(round, bars.edges());
        }
        return tally instanceof Tally.Sum ? numbers.sum(round) : numbers.ends(round);
    }

    private Supplier<List<ValueCount>> top(Tally.Top top) {
        Reach reach = valuesIn(top.scope());
        Supplier<List<KeyCount>> first = first(top);
        Supplier<List<KeyCount>> pinned = TopValues.askFor(queries.keysOf(reach.column(), top.pinned()), reach, round);
        return () -> decode(
                Stream.concat(first.get().stream(), pinned.get().stream()).distinct(), reach);
    }

    private Supplier<List<KeyCount>> first(Tally.Top top) {
        Scope scope = top.scope();
        Field field = scope.field();
        if (top.search() == null) {
            return new TopValues(valuesIn(scope), top.order(), top.limit()).ask(round);
        }
        boolean isText = ColumnPart.holdsText(Column.values(field));
        Condition fitting = isText ? new Condition.Like(field, top.search()) : Condition.ALWAYS;
        Scope narrowed = new Scope(field, Condition.all(scope.records(), fitting), scope.elements());
        TopValues values = new TopValues(valuesIn(narrowed), top.order(), top.limit());
        boolean allValuesFit =
                isText && !field.isList() && field.enclosingLists().isEmpty();
        return allValuesFit ? values.ask(round) : values.askAmongAll(round, top.search());
    }

    private Supplier<List<ValueCount>> nodes(Tally.Nodes nodes) {
        Field field = nodes.scope().field();
        Reach reach = new Reach(layout, queries, nodes.scope(), Column.Kind.NODES, false);
        String under = nodes.under();
        if (nodes.maxSteps() > ColumnPart.TIERS.size()) {
            return nodesIn(reach, ColumnPart.KEY, Keys.nodePattern(field, under, nodes.maxSteps()));
        }
        List<Supplier<List<ValueCount>>> tiers = IntStream.range(
                        under == null ? 0 : field.nodesOf(under).size(), nodes.maxSteps())
                .mapToObj(tier -> nodesIn(
                        reach,
                        ColumnPart.TIERS.get(tier),
                        under == null ? null : Keys.nodePattern(field, under, tier + 1)))
                .toList();
        return () -> tiers.stream().flatMap(tier -> tier.get().stream()).toList();
    }

    private Supplier<List<ValueCount>> nodesIn(Reach reach, ColumnPart part, @Nullable String pattern) {
        ObjectNode terms = TopValues.terms(reach, part, MOST_NODES).set("order", TopValues.byKey("asc"));
        if (pattern != null) {
            terms.put("include", pattern);
        }
        Supplier<JsonNode> result = reach.ask(round, reach.countingRecords(object("terms", terms)));
        return () -> {
            if (result.get().required("sum_other_doc_count").asLong() > 0) {
                throw Refusal.limitExceeded(
                        "On OpenSearch a tree has at most %d nodes in view, and %s has more. Give `under`, or a smaller `depth`."
                                .formatted(MOST_NODES, reach.column().field()));
            }
            return decode(TopValues.countsIn(result.get(), reach).stream(), reach);
        };
    }

    private Supplier<Integer> missing(Scope scope) {
        Condition hasValue = new Condition.Present(scope.field());
        List<String> lists = scope.field().enclosingLists();
        for (int i = lists.size() - 1; i >= 0; i--) {
            Field list = layout.catalog().field(lists.get(i));
            Condition element = scope.elements().get(list);
            if (element != null) {
                hasValue = new Condition.Some(list, Condition.all(element, hasValue));
            }
        }
        Supplier<JsonNode> result = round.ask(scope.records(), object("filter", Query.not(queries.of(hasValue))));
        return () -> result.get().required("doc_count").asInt();
    }

    private Reach valuesIn(Scope scope) {
        return new Reach(layout, queries, scope, Column.Kind.VALUES, false);
    }

    private static List<ValueCount> decode(Stream<KeyCount> counts, Reach reach) {
        return counts.map(each -> new ValueCount(Keys.valueOf(reach.column(), each.key()), each.count()))
                .toList();
    }
}
