package dev.vitrine.engine.model;

import static dev.vitrine.engine.model.PlainFilter.conjuncts;
import static dev.vitrine.engine.model.PlainValues.canonical;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Values;
import dev.vitrine.query.Facet;
import dev.vitrine.query.Filter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A filter as one facet sees it: which conditions are the field's own, and whose values count. */
final class FacetScope {

    private final Field field;
    private final boolean narrow;
    private final List<Field> lists;
    private final Filter whole;
    private final PlainFilter filter;

    FacetScope(Catalog catalog, Facet<?> facet, Filter whole, PlainFilter filter) {
        this.field = facet.field();
        this.narrow = facet.narrow();
        this.lists = field.enclosingLists().stream().map(catalog::field).toList();
        this.whole = whole;
        this.filter = filter;
    }

    /** The filter that a page sends once this choice has taken the place of the field's own conditions. */
    Filter choosing(Filter choice) {
        return choosing(choice, whole, 0);
    }

    private Filter choosing(Filter choice, Filter level, int depth) {
        List<Filter> parts = new ArrayList<>(conjuncts(level));
        if (depth == lists.size()) {
            parts.removeIf(part -> !narrow && isOwn(part) && !(part instanceof Filter.HasAll));
            parts.add(choice);
        } else {
            Filter inside = insideOnlySome(level, depth);
            parts.remove(new Filter.Some(lists.get(depth), inside));
            Filter element = choosing(choice, inside, depth + 1);
            if (!conjuncts(element).isEmpty()) {
                parts.add(new Filter.Some(lists.get(depth), element));
            }
        }
        return new Filter.And(parts);
    }

    /** For each record that the facet counts, its values: once for each element that has them. */
    List<List<Object>> valuesOf(List<Values> records) {
        Filter others = choosing(Filter.NONE);
        return records.stream()
                .filter(record -> filter.meets(record, others))
                .map(record -> valuesOf(record, whole, 0).toList())
                .toList();
    }

    private Stream<Object> valuesOf(Values owner, Filter level, int depth) {
        if (depth == lists.size()) {
            return owner.all(field).stream()
                    .map(value -> canonical(field, value))
                    .distinct();
        }
        Filter inside = insideOnlySome(level, depth);
        Filter others = choosing(Filter.NONE, inside, depth + 1);
        return PlainFilter.elements(owner, lists.get(depth)).stream()
                .filter(element -> filter.meets(element, others))
                .flatMap(element -> valuesOf(element, inside, depth + 1));
    }

    /** The values that the field's own conditions choose. */
    List<Object> selected() {
        Filter level = whole;
        for (int depth = 0; depth < lists.size(); depth++) {
            level = insideOnlySome(level, depth);
        }
        return conjuncts(level).stream()
                .filter(this::isOwn)
                .flatMap(FacetScope::chosenBy)
                .map(value -> canonical(field, value))
                .distinct()
                .toList();
    }

    private static Stream<?> chosenBy(Filter own) {
        if (own instanceof Filter.In in) {
            return in.values().stream();
        }
        if (own instanceof Filter.HasAll all) {
            return all.values().stream();
        }
        if (own instanceof Filter.Under under) {
            return under.paths().stream();
        }
        return own instanceof Filter.Not ? Stream.of() : partsOf(own).stream().flatMap(FacetScope::chosenBy);
    }

    private Filter insideOnlySome(Filter level, int depth) {
        List<Filter> insides = conjuncts(level).stream()
                .filter(part -> part instanceof Filter.Some some && some.list().equals(lists.get(depth)))
                .map(part -> ((Filter.Some) part).element())
                .toList();
        return insides.size() == 1 ? insides.get(0) : Filter.NONE;
    }

    private boolean isOwn(Filter part) {
        if (part instanceof Filter.OnField test) {
            return test.field().equals(field);
        }
        return !partsOf(part).isEmpty() && partsOf(part).stream().allMatch(this::isOwn);
    }

    private static List<Filter> partsOf(Filter filter) {
        if (filter instanceof Filter.And and) {
            return and.parts();
        }
        if (filter instanceof Filter.Or or) {
            return or.parts();
        }
        return filter instanceof Filter.Not not ? List.of(not.part()) : List.of();
    }
}
