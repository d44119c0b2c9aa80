package dev.vitrine.engine.lucene;

import dev.vitrine.query.engine.Answer;
import dev.vitrine.query.engine.Column;
import dev.vitrine.query.engine.Condition;
import dev.vitrine.query.engine.Deadline;
import dev.vitrine.query.engine.Plan;
import dev.vitrine.query.engine.Snapshot;
import dev.vitrine.query.engine.Tally;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Answers from one view of the index. Probes, hits and tallies all share the sets that their conditions give. */
final class LuceneSnapshot implements Snapshot {

    private record Subject(Tally.Scope scope, Column column) {}

    private final Layout layout;
    private final Views.View view;
    private final Deadline deadline;
    private final Runnable onClose;
    private final List<Matches> segments = new ArrayList<>();

    LuceneSnapshot(Layout layout, Views.View view, Deadline deadline, Runnable onClose) {
        this.onClose = onClose;
        this.layout = layout;
        this.view = view;
        this.deadline = deadline;
        view.segments().forEach(segment -> segments.add(new Matches(layout, segment, deadline)));
    }

    @Override
    public List<Boolean> probe(List<Condition> conditions) {
        try {
            List<Boolean> results = new ArrayList<>();
            for (Condition condition : conditions) {
                results.add(isMet(condition));
            }
            return results;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean isMet(Condition condition) throws IOException {
        for (Matches matches : segments) {
            if (matches.records(condition).size() > 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Answer answer(Plan plan) {
        try {
            deadline.check();
            int total = 0;
            List<SegmentHits> sorted = new ArrayList<>();
            for (Matches matches : segments) {
                DocSet hits = matches.records(plan.hits());
                total += hits.size();
                if (hits.size() > 0 && plan.limit() > 0) {
                    sorted.add(new SegmentHits(layout, plan, matches, hits));
                    deadline.check();
                }
            }
            MergedHits merged = new MergedHits(sorted);
            merged.skip(plan.skip());
            return new Answer(
                    total,
                    merged.take(plan.limit()),
                    sorted.stream().anyMatch(SegmentHits::hasEarlier),
                    count(plan.tallies()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Works a subject at a time, so that only one's counts are in memory. */
    private Map<Tally<?>, Object> count(List<Tally<?>> tallies) throws IOException {
        Map<Subject, List<Tally<?>>> bySubject = new LinkedHashMap<>();
        tallies.forEach(tally -> bySubject
                .computeIfAbsent(new Subject(tally.scope(), Tallies.columnOf(tally)), unused -> new ArrayList<>())
                .add(tally));
        Map<Tally<?>, Object> results = new HashMap<>();
        for (Map.Entry<Subject, List<Tally<?>>> group : bySubject.entrySet()) {
            Tallies counted = new Tallies(
                    layout,
                    view,
                    segments,
                    group.getKey().scope(),
                    group.getKey().column(),
                    deadline);
            for (Tally<?> tally : group.getValue()) {
                results.put(tally, counted.resultOf(tally));
            }
        }
        return results;
    }

    @Override
    public void close() {
        onClose.run();
        try {
            view.reader().decRef();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
