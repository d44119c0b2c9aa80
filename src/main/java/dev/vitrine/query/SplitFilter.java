package dev.vitrine.query;

import dev.vitrine.catalog.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A filter as one facet sees it: a count is the total that choosing that value alone would give, so the facet is
 * counted without its own field's conditions and with all the others.
 *
 * @param records what a record must meet to be counted
 * @param elements what an element must meet for its values to be counted, by list
 * @param chosen the values that the field's own conditions pick
 */
record SplitFilter(Filter records, Map<Field, Filter> elements, List<Object> chosen) {

    /** A narrow facet keeps its own conditions too. */
    static SplitFilter forFacet(Filter filter, Field facet, boolean narrow) {
        List<Filter> conjuncts = Filters.conjuncts(filter);
        Filter.Some onlySome = onlySomeAround(facet, conjuncts);
        List<Filter> kept = new ArrayList<>();
        Map<Field, Filter> elements = new LinkedHashMap<>();
        List<Object> chosen = new ArrayList<>();
        for (Filter conjunct : conjuncts) {
            if (conjunct instanceof Filter.Some some && some.equals(onlySome)) {
                SplitFilter inside = forFacet(some.element(), facet, narrow);
                chosen.addAll(inside.chosen());
                elements.putAll(inside.elements());
                if (!inside.records().equals(Filter.NONE)) {
                    elements.put(some.list(), inside.records());
                    kept.add(new Filter.Some(some.list(), inside.records()));
                } else if (narrow) {
                    kept.add(some);
                }
            } else if (mentionsOnly(conjunct, facet)) {
                chosen.addAll(valuesChosenBy(conjunct));
                // A further choice narrows an `all`, so it stays in.
                if (narrow || conjunct instanceof Filter.HasAll) {
                    kept.add(conjunct);
                }
            } else {
                kept.add(conjunct);
            }
        }
        return new SplitFilter(new Filter.And(kept), elements, chosen);
    }

    private static Filter.@Nullable Some onlySomeAround(Field facet, List<Filter> conjuncts) {
        List<Filter.Some> somes = new ArrayList<>();
        for (Filter conjunct : conjuncts) {
            if (conjunct instanceof Filter.Some some
                    && facet.enclosingLists().contains(some.list().path())) {
                somes.add(some);
            }
        }
        return somes.size() == 1 ? somes.get(0) : null;
    }

    private static boolean mentionsOnly(Filter filter, Field field) {
        if (filter instanceof Filter.OnField test) {
            return test.field().equals(field);
        }
        boolean isLogic = filter instanceof Filter.And || filter instanceof Filter.Or || filter instanceof Filter.Not;
        List<Filter> parts = Filters.partsOf(filter);
        return isLogic && !parts.isEmpty() && parts.stream().allMatch(part -> mentionsOnly(part, field));
    }

    private static List<Object> valuesChosenBy(Filter filter) {
        List<Object> values = new ArrayList<>();
        Filters.positive(filter, Filter.In.class).forEach(in -> values.addAll(in.values()));
        Filters.positive(filter, Filter.HasAll.class).forEach(all -> values.addAll(all.values()));
        Filters.positive(filter, Filter.Under.class).forEach(under -> values.addAll(under.paths()));
        return values;
    }
}
