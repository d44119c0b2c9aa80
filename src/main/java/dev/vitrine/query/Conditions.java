package dev.vitrine.query;

import dev.vitrine.catalog.Field;
import dev.vitrine.query.engine.Column;
import dev.vitrine.query.engine.Condition;
import dev.vitrine.query.text.TextPlan;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Says a filter in the fewer terms that an engine knows, given the plans of its texts. */
record Conditions(Map<TextQuery, TextPlan> texts) {

    TextPlan planOf(TextQuery text) {
        return Objects.requireNonNull(texts.get(text));
    }

    Condition of(Filter filter) {
        if (filter instanceof Filter.And and) {
            return Condition.all(ofEach(and.parts()));
        }
        if (filter instanceof Filter.Or or) {
            return Condition.any(ofEach(or.parts()));
        }
        if (filter instanceof Filter.Not not) {
            return new Condition.Not(of(not.part()));
        }
        if (filter instanceof Filter.Some some) {
            return new Condition.Some(some.list(), of(some.element()));
        }
        if (filter instanceof Filter.Every every) {
            return new Condition.Not(new Condition.Some(every.list(), new Condition.Not(of(every.element()))));
        }
        if (filter instanceof Filter.Text text) {
            return planOf(text.query()).condition();
        }
        return ofField((Filter.OnField) filter);
    }

    private List<Condition> ofEach(List<Filter> filters) {
        return filters.stream().map(this::of).toList();
    }

    private static Condition ofField(Filter.OnField filter) {
        Field field = filter.field();
        if (filter instanceof Filter.In in) {
            return in(field, Column.Kind.VALUES, in.values());
        }
        if (filter instanceof Filter.HasAll all) {
            return Condition.all(all.values().stream()
                    .map(value -> in(field, Column.Kind.VALUES, List.of(value)))
                    .toList());
        }
        if (filter instanceof Filter.Range range) {
            return new Condition.Range(
                    field, range.lower(), range.includesLower(), range.upper(), range.includesUpper());
        }
        if (filter instanceof Filter.Under under) {
            return in(field, Column.Kind.NODES, under.paths());
        }
        if (filter instanceof Filter.Like like) {
            return new Condition.Like(field, like.pattern());
        }
        if (filter instanceof Filter.HasKey hasKey) {
            return in(field, Column.Kind.MEMBERS, List.of(Column.member(hasKey.key(), null)));
        }
        if (filter instanceof Filter.Entry entry) {
            return in(
                    field,
                    Column.Kind.MEMBERS,
                    entry.values().stream()
                            .map(value -> Column.member(entry.key(), value))
                            .toList());
        }
        return field.isObjectList() ? new Condition.Some(field, Condition.ALWAYS) : new Condition.Present(field);
    }

    private static Condition in(Field field, Column.Kind kind, List<?> values) {
        return values.isEmpty() ? Condition.NEVER : new Condition.In(new Column(field, kind), List.copyOf(values));
    }
}
