package dev.vitrine.engine.opensearch;

import static dev.vitrine.engine.opensearch.Json.object;

import dev.vitrine.query.engine.Condition;
import dev.vitrine.query.engine.Tally;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Ranges, ends and sums of a number or date column, none of them rounded to a double. */
final class NumberTallies {

    private final Reach reach;
    private final Queries queries;

    NumberTallies(Reach reach, Queries queries) {
        this.reach = reach;
        this.queries = queries;
    }

    Supplier<List<Integer>> ranges(Round round, List<Object> edges) {
        List<Condition.Range> ranges = IntStream.rangeClosed(0, edges.size())
                .mapToObj(i -> new Condition.Range(
                        reach.column().field(),
                        i == 0 ? null : edges.get(i - 1),
                        true,
                        i == edges.size() ? null : edges.get(i),
                        false))
                .toList();
        ObjectNode aggregation = edges.stream().allMatch(Numbers::isSharp) ? byNumber(ranges) : byQuery(ranges);
        Supplier<JsonNode> result = reach.ask(round, reach.countingRecords(aggregation));
        return () ->
                result.get().path("buckets").valueStream().map(reach::recordsIn).toList();
    }

    Supplier<Optional<Tally.BarCounts>> bars(Round round, Function<Tally.Extent, List<Object>> edgesOf) {
        Supplier<Optional<Tally.Extent>> extent = ends(round);
        return () -> extent.get()
                .map(edgesOf)
                .map(edges ->
                        new Tally.BarCounts(edges, ranges(round.next(), edges).get()));
    }

    Supplier<Optional<Tally.Extent>> ends(Round round) {
        Supplier<Optional<Object>> lowest = first(round, "asc");
        Supplier<Optional<Object>> highest = first(round, "desc");
        return () -> lowest.get().map(min -> new Tally.Extent(min, highest.get().orElseThrow()));
    }

    Supplier<Tally.Total> sum(Round round) {
        Supplier<Long> count = metric(round, "value_count", ColumnPart.NUMBER);
        List<Supplier<Long>> groups = ColumnPart.DIGITS.stream()
                .map(part -> metric(round, "sum", part))
                .toList();
        EveryTerm outliers = new EveryTerm(reach, ColumnPart.OUTLIER, round);
        return () -> {
            List<BigDecimal> parts = new ArrayList<>();
            for (int group = 0; group < groups.size(); group++) {
                parts.add(Digits.worth(group, groups.get(group).get()));
            }
            outliers.forEach((number, bucket) -> parts.add(new BigDecimal(number)
                    .multiply(BigDecimal.valueOf(bucket.required("doc_count").asLong()))));
            BigDecimal sum =
                    parts.stream().reduce(BigDecimal.ZERO, BigDecimal::add).stripTrailingZeros();
            return new Tally.Total(sum.setScale(Math.max(0, sum.scale())), count.get());
        };
    }

    private Supplier<Optional<Object>> first(Round round, String direction) {
        ObjectNode terms = TopValues.terms(reach, 1).put("shard_size", 1).set("order", TopValues.byKey(direction));
        Supplier<JsonNode> result = reach.ask(round, object("terms", terms));
        return () -> result.get()
                .path("buckets")
                .valueStream()
                .findFirst()
                .map(bucket -> Keys.valueOf(reach.column(), bucket.path("key").asString()));
    }

    private Supplier<Long> metric(Round round, String kind, ColumnPart part) {
        Supplier<JsonNode> result = reach.ask(round, object(kind, object("field", reach.field(part))));
        return () -> (long) result.get().required("value").asDouble();
    }

    private ObjectNode byNumber(List<Condition.Range> ranges) {
        List<ObjectNode> bounds = ranges.stream()
                .map(range -> object(
                        "from", range.lower() == null ? null : Numbers.of(range.lower()),
                        "to", range.upper() == null ? null : Numbers.of(range.upper())))
                .toList();
        return object("range", object("field", reach.field(ColumnPart.NUMBER), "ranges", bounds));
    }

    private ObjectNode byQuery(List<Condition.Range> ranges) {
        List<ObjectNode> filters =
                ranges.stream().map(range -> queries.of(range, reach.level())).toList();
        return object("filters", object("filters", filters));
    }
}
