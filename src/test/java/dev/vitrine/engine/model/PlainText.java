package dev.vitrine.engine.model;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Values;
import dev.vitrine.query.TextQuery;
import dev.vitrine.query.engine.Answer;
import dev.vitrine.query.engine.Condition;
import dev.vitrine.query.engine.Plan;
import dev.vitrine.query.engine.Scoring;
import dev.vitrine.query.engine.Snapshot;
import dev.vitrine.query.text.TextPlan;
import dev.vitrine.query.text.TextPlanner;
import dev.vitrine.text.Matcher;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the plan of a text query on one record. The planner's probes see the given records and no others. */
final class PlainText implements Snapshot {

    private final TextPlanner planner;
    private final PlainMatcher matcher;
    private final List<Values> records;
    private final Map<TextQuery, TextPlan> plans = new HashMap<>();
    private final Map<Matcher, Map<String, Boolean>> matches = new HashMap<>();

    PlainText(Catalog catalog, PlainMatcher matcher, List<Values> records) {
        this.planner = new TextPlanner(catalog);
        this.matcher = matcher;
        this.records = records;
    }

    boolean finds(TextQuery query, Values record) {
        return meets(record, plan(query).condition());
    }

    int score(TextQuery query, Values record) {
        int score = 0;
        for (List<Scoring.Clause> group : plan(query).scoring().groups()) {
            score += group.stream()
                    .filter(clause -> meets(record, clause.condition()))
                    .mapToInt(Scoring.Clause::points)
                    .max()
                    .orElse(0);
        }
        return score;
    }

    private TextPlan plan(TextQuery query) {
        return plans.computeIfAbsent(query, each -> planner.plan(each, Condition.ALWAYS, this));
    }

    private boolean meets(Values record, Condition condition) {
        if (condition instanceof Condition.All all) {
            return all.parts().stream().allMatch(part -> meets(record, part));
        }
        if (condition instanceof Condition.Any any) {
            return any.parts().stream().anyMatch(part -> meets(record, part));
        }
        if (condition instanceof Condition.Not not) {
            return !meets(record, not.part());
        }
        Condition.Finds finds = (Condition.Finds) condition;
        Map<String, Boolean> known = matches.computeIfAbsent(finds.matcher(), each -> new HashMap<>());
        return record.all(finds.field()).stream()
                .map(finds.field()::print)
                .anyMatch(value -> known.computeIfAbsent(value, each -> matcher.matches(finds.matcher(), each)));
    }

    @Override
    public List<Boolean> probe(List<Condition> conditions) {
        return conditions.stream()
                .map(condition -> records.stream().anyMatch(record -> meets(record, condition)))
                .toList();
    }

    @Override
    public Answer answer(Plan plan) {
        throw new UnsupportedOperationException("Planning a text query needs probes alone");
    }

    @Override
    public void close() {}
}
