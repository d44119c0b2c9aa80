package dev.vitrine.engine.contract;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Scalar;
import dev.vitrine.query.Filter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Filters of every kind that the API can send. */
final class RandomFilters {

    private final Catalog catalog;
    private final Dice dice;
    private final RandomValues values;
    private final RandomText text;

    RandomFilters(Catalog catalog, Dice dice, RandomValues values, RandomText text) {
        this.catalog = catalog;
        this.dice = dice;
        this.values = values;
        this.text = text;
    }

    /** Conditions side by side, as a page sends them: some on the fields that it also counts, and perhaps a text. */
    Filter page(List<Field> counted) {
        List<Filter> parts = new ArrayList<>(dice.several(0, dice.oneOf(0, 1, 2), () -> nested(catalog.fields(), 2)));
        counted.stream().filter(field -> dice.oneIn(2)).limit(3).forEach(field -> parts.add(own(field, 0)));
        if (dice.oneIn(3)) {
            parts.add(new Filter.Text(text.query()));
        }
        return new Filter.And(parts);
    }

    /** Any filter that is a condition. */
    Filter any() {
        return dice.oneIn(5) ? new Filter.Text(text.query()) : nested(catalog.fields(), 3);
    }

    /** A condition on the field, inside a {@code some} for each list around it, with others beside it there. */
    private Filter own(Field field, int depth) {
        if (depth == field.enclosingLists().size()) {
            return dice.oneIn(6) ? new Filter.Or(List.of(test(field), test(field))) : test(field);
        }
        Field list = catalog.field(field.enclosingLists().get(depth));
        List<Filter> parts = new ArrayList<>(dice.several(0, 1, () -> nested(list.children(), 1)));
        if (parts.isEmpty() || !dice.oneIn(4)) {
            parts.add(own(field, depth + 1));
        }
        return new Filter.Some(list, new Filter.And(parts));
    }

    private Filter nested(List<Field> fields, int depth) {
        return switch (depth == 0 ? -1 : dice.below(8)) {
            case 0 -> new Filter.And(dice.several(1, 2, () -> nested(fields, depth - 1)));
            case 1, 2 -> new Filter.Or(dice.several(2, 3, () -> part(fields, depth - 1)));
            case 3 -> new Filter.Not(part(fields, depth - 1));
            default -> on(dice.pick(reachable(fields).toList()), depth);
        };
    }

    private Filter part(List<Field> fields, int depth) {
        return fields.equals(catalog.fields()) && dice.oneIn(8) ? new Filter.Text(text.query()) : nested(fields, depth);
    }

    /** The fields that a filter names without entering a list. Lists of objects come thrice, as they hold so much. */
    private static Stream<Field> reachable(List<Field> fields) {
        return fields.stream().filter(Field::isFilterable).flatMap(field -> {
            if (field.isObjectList()) {
                return Stream.of(field, field, field);
            }
            return field.isLeaf() ? Stream.of(field) : reachable(field.children());
        });
    }

    private Filter on(Field field, int depth) {
        if (field.isLeaf()) {
            return test(field);
        }
        Filter element = nested(field.children(), Math.max(1, depth - 1));
        return switch (dice.below(6)) {
            case 0 -> new Filter.Every(field, element);
            case 1 -> new Filter.Not(new Filter.Some(field, element));
            case 2 -> new Filter.Present(field);
            default -> new Filter.Some(field, element);
        };
    }

    private Filter test(Field field) {
        Filter test = dice.oneIn(8) ? new Filter.Present(field) : positiveTest(field);
        return dice.oneIn(4) ? new Filter.Not(test) : test;
    }

    private Filter positiveTest(Field field) {
        if (field.type() == Scalar.JSON) {
            String key = dice.oneOf("fit", "fit", "u1", "size", "deep", "fit=slim", "größe", "absent");
            return dice.oneIn(2)
                    ? new Filter.HasKey(field, key)
                    : new Filter.Entry(
                            field,
                            key,
                            dice.several(0, 3, () -> dice.oneOf("slim", "tall", "true", "2", "1.5", "", "null")));
        }
        if (field.isPath() && dice.oneIn(2)) {
            return new Filter.Under(field, dice.several(dice.oneIn(10) ? 0 : 1, 3, () -> node(field)));
        }
        if (field.isNumberOrDate() && !dice.oneIn(3)) {
            int open = dice.below(3);
            return new Filter.Range(
                    field,
                    open == 0 ? null : values.asked(field),
                    dice.oneIn(2),
                    open == 1 ? null : values.asked(field),
                    dice.oneIn(2));
        }
        if (field.type() instanceof Scalar scalar && scalar.isText() && dice.oneIn(3)) {
            return new Filter.Like(field, text.pattern(field));
        }
        if (field.isList() && !field.isPath() && dice.oneIn(3)) {
            return new Filter.HasAll(field, dice.several(1, 2, () -> values.asked(field)));
        }
        return new Filter.In(field, dice.several(dice.oneIn(10) ? 0 : 1, 5, () -> values.asked(field)));
    }

    String node(Field field) {
        return dice.pick(field.nodesOf((String) values.asked(field)));
    }
}
