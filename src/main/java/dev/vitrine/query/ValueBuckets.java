package dev.vitrine.query;

import dev.vitrine.catalog.Field;
import dev.vitrine.query.engine.Answer;
import dev.vitrine.query.engine.Condition;
import dev.vitrine.query.engine.SortKeys;
import dev.vitrine.query.engine.Tally;
import dev.vitrine.text.ValuePattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The buckets of a flat facet: the first values in its order, and the chosen ones wherever they fall. */
final class ValueBuckets {

    private final Field field;
    private final Facet.Buckets asked;
    private final SortKeys keys;
    private final @Nullable ValuePattern search;
    private final Set<Counted> chosen = new TreeSet<>(Counted.inOrder(Tally.ValueOrder.VALUE));

    ValueBuckets(Field field, Facet.Buckets asked, List<Object> chosenValues, SortKeys keys) {
        this.field = field;
        this.asked = asked;
        this.keys = keys;
        search = searchFor(asked.search());
        for (Object value : chosenValues) {
            if (search == null || search.test(field.print(value))) {
                chosen.add(counted(value instanceof String text ? SortKeys.abbreviated(text) : value, 0));
            }
        }
    }

    static @Nullable ValuePattern searchFor(@Nullable String typed) {
        return typed == null || typed.isBlank()
                ? null
                : ValuePattern.Literal.of(ValuePattern.Where.ANYWHERE, typed, false);
    }

    FacetPlan<List<Bucket>> plan(Tally.Scope scope, Condition visible) {
        Tally.Top top = new Tally.Top(
                scope,
                asked.order(),
                asked.first(),
                search,
                chosen.stream().map(Counted::value).toList());
        if (!asked.includeEmpty()) {
            return new FacetPlan<>(List.of(top), answer -> buckets(answer, top, null));
        }
        // Values at 0 tie, so the empty ones that can make the list are among the whole catalog's first by value.
        Tally.ValueOrder byValue = asked.order() == Tally.ValueOrder.COUNT ? Tally.ValueOrder.VALUE : asked.order();
        Tally.Top everywhere =
                new Tally.Top(new Tally.Scope(field, visible, Map.of()), byValue, asked.first(), search, List.of());
        return new FacetPlan<>(List.of(top, everywhere), answer -> buckets(answer, top, everywhere));
    }

    private List<Bucket> buckets(Answer answer, Tally.Top top, Tally.@Nullable Top everywhere) {
        Set<Counted> existing = new TreeSet<>(Counted.inOrder(Tally.ValueOrder.VALUE));
        for (Tally.ValueCount found : answer.resultOf(top)) {
            if (found.count() > 0) {
                existing.add(counted(found.value(), found.count()));
            }
        }
        if (everywhere != null) {
            answer.resultOf(everywhere).forEach(found -> existing.add(counted(found.value(), 0)));
        }
        List<Counted> ranked =
                existing.stream().sorted(Counted.inOrder(asked.order())).toList();
        List<Counted> listed = new ArrayList<>();
        for (int place = 0; place < ranked.size(); place++) {
            if (place < asked.first() || chosen.contains(ranked.get(place))) {
                listed.add(ranked.get(place));
            }
        }
        chosen.stream().filter(value -> !existing.contains(value)).forEach(listed::add);
        return listed.stream()
                .sorted(Counted.inOrder(asked.order()))
                .map(this::bucket)
                .toList();
    }

    private Bucket bucket(Counted counted) {
        String label = field.print(counted.value());
        return new Bucket(
                counted.value(),
                label,
                counted.count(),
                chosen.contains(counted),
                search == null ? List.of() : search.spans(label),
                1,
                false);
    }

    private Counted counted(Object value, int count) {
        return new Counted(keys.of(field.type(), value), value, count);
    }
}
