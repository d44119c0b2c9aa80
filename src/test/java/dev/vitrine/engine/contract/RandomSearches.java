package dev.vitrine.engine.contract;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Scalar;
import dev.vitrine.engine.model.PlainValues;
import dev.vitrine.query.Facet;
import dev.vitrine.query.Filter;
import dev.vitrine.query.Order;
import dev.vitrine.query.Paging;
import dev.vitrine.query.Search;
import dev.vitrine.query.engine.Tally.ValueOrder;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Whole searches: who asks, with what filter and order, for which page, fields and facets. */
final class RandomSearches {

    private final Catalog catalog;
    private final Dice dice;
    private final RandomValues values;
    private final RandomText text;
    private final RandomFilters filters;

    RandomSearches(Catalog catalog, Dice dice, RandomValues values) {
        this.catalog = catalog;
        this.dice = dice;
        this.values = values;
        this.text = new RandomText(catalog, dice, values);
        this.filters = new RandomFilters(catalog, dice, values, text);
    }

    RandomText text() {
        return text;
    }

    RandomFilters filters() {
        return filters;
    }

    Search next() {
        List<Field> facets = catalog.allFields().stream().filter(Field::isFacet).toList();
        List<Field> counted = dice.several(0, 5, () -> dice.pick(facets));
        List<Facet<?>> parts = new ArrayList<>();
        for (Field field : counted) {
            parts.addAll(dice.several(1, 2, () -> new Facet<>(field, dice.oneIn(5), part(field))));
        }
        Field tenant = catalog.tenant().orElseThrow();
        return new Search(
                dice.oneIn(5) ? new Filter.In(tenant, List.of(values.asked(tenant))) : Filter.NONE,
                filters.page(counted),
                order(),
                paging(List.of()),
                Set.copyOf(dice.oneIn(3) ? catalog.fields() : List.of(catalog.id(), dice.pick(catalog.fields()))),
                Set.of(Search.Extra.HITS, Search.Extra.SCORES),
                parts.stream().distinct().toList());
    }

    /** Paging arguments, with some of these cursors if there are any. They must come in the order of their hits. */
    Paging paging(List<String> cursors) {
        Integer size = dice.oneOf(0, 1, 2, 5, 5, 30, 200);
        if (cursors.isEmpty()) {
            return switch (dice.below(6)) {
                case 0 -> new Paging(null, null, size, null, null);
                case 1 -> new Paging(size, null, null, null, dice.oneOf(0, 1, 7, 40, 1500));
                case 2 -> new Paging(null, null, null, null, null);
                default -> Paging.first(size);
            };
        }
        int at = dice.below(cursors.size());
        String later = at + 1 < cursors.size() ? dice.pick(cursors.subList(at + 1, cursors.size())) : null;
        return switch (dice.below(8)) {
            case 0 -> new Paging(size, cursors.get(at), null, later, null);
            case 1 -> new Paging(null, cursors.get(at), size, later, null);
            case 2 -> new Paging(size, null, null, cursors.get(at), null);
            case 3, 4 -> new Paging(null, null, size, cursors.get(at), null);
            default -> new Paging(size, cursors.get(at), null, null, null);
        };
    }

    private List<Order> order() {
        List<Field> sortable =
                catalog.allFields().stream().filter(Field::isSortable).toList();
        List<Order> order = new ArrayList<>();
        dice.several(0, 3, () -> dice.pick(sortable)).stream()
                .distinct()
                .forEach(field -> order.add(new Order(field, dice.oneIn(2), dice.oneIn(3))));
        if (dice.oneIn(6)) {
            order.add(dice.below(order.size() + 1), Order.RELEVANCE);
        }
        return order;
    }

    private Facet.Part<?> part(Field field) {
        if (dice.oneIn(8)) {
            return new Facet.MissingCount();
        }
        if (field.isPath()) {
            return new Facet.Tree(
                    dice.oneIn(3) ? filters.node(field) : null,
                    dice.between(1, 5),
                    first(),
                    valueOrder(),
                    search(field),
                    !dice.oneIn(3));
        }
        if (field.isNumberOrDate() && (((Scalar) field.type()).isTemporal() || !dice.oneIn(3))) {
            return measure(field);
        }
        if (dice.oneIn(8) && field.type() != Scalar.BOOLEAN) {
            return new Facet.DistinctCount();
        }
        boolean isSearchable = !field.isNumberOrDate() && field.type() != Scalar.BOOLEAN;
        return new Facet.Buckets(first(), valueOrder(), isSearchable ? search(field) : null, dice.oneIn(4));
    }

    private Facet.Part<?> measure(Field field) {
        boolean isNumber = ((Scalar) field.type()).isNumber();
        return switch (dice.below(isNumber ? 8 : 6)) {
            case 0 -> new Facet.Min();
            case 1 -> new Facet.Max();
            case 2, 3 -> new Facet.Ranges(edges(field));
            case 4, 5 -> isNumber ? new Facet.Histogram(dice.oneOf(1, 2, 5, 20)) : calendar(field);
            case 6 -> new Facet.Sum();
            default -> new Facet.Mean();
        };
    }

    private List<Object> edges(Field field) {
        Set<Object> edges = new TreeSet<>(PlainValues::compareMeasures);
        edges.addAll(dice.several(1, 4, () -> values.asked(field)));
        return List.copyOf(edges);
    }

    private Facet.Calendar calendar(Field field) {
        return new Facet.Calendar(
                field.name().equals("founded") ? Facet.DateUnit.YEAR : dice.oneOf(Facet.DateUnit.values()),
                ZoneId.of(dice.oneOf("UTC", "America/New_York", "Europe/Stockholm", "Asia/Kolkata")));
    }

    private String search(Field field) {
        return dice.oneIn(4) ? text.fragment(field.print(values.asked(field))).strip() : null;
    }

    private int first() {
        return dice.oneOf(0, 1, 2, 3, 10, 10, 100);
    }

    private ValueOrder valueOrder() {
        return dice.oneIn(2) ? ValueOrder.COUNT : dice.oneOf(ValueOrder.values());
    }
}
