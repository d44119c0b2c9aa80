package dev.vitrine.query;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks over a {@link Filter}. */
final class Filters {

    private Filters() {}

    /** The conditions ANDed at the top, through any {@code and}. */
    static List<Filter> conjuncts(Filter filter) {
        List<Filter> conjuncts = new ArrayList<>();
        if (filter instanceof Filter.And and) {
            and.parts().forEach(part -> conjuncts.addAll(conjuncts(part)));
        } else if (filter instanceof Filter.Or or && or.parts().size() == 1) {
            conjuncts.addAll(conjuncts(or.parts().get(0)));
        } else {
            conjuncts.add(filter);
        }
        return conjuncts;
    }

    /** The text that relevance comes from: the filter's own, or else the first that it ANDs. */
    static @Nullable TextQuery topText(Filter filter) {
        List<Filter> candidates = new ArrayList<>(filter instanceof Filter.And and ? and.parts() : List.of());
        candidates.addAll(conjuncts(filter));
        for (Filter candidate : candidates) {
            if (candidate instanceof Filter.Text text) {
                return text.query();
            }
        }
        return null;
    }

    /** Every part of a kind, at any depth. */
    static <T extends Filter> List<T> all(Filter filter, Class<T> kind) {
        List<T> found = new ArrayList<>();
        collect(filter, kind, true, found);
        return found;
    }

    /** Every part of a kind that is outside any {@code not}. */
    static <T extends Filter> List<T> positive(Filter filter, Class<T> kind) {
        List<T> found = new ArrayList<>();
        collect(filter, kind, false, found);
        return found;
    }

    private static <T extends Filter> void collect(Filter filter, Class<T> kind, boolean entersNot, List<T> found) {
        if (kind.isInstance(filter)) {
            found.add(kind.cast(filter));
        }
        if (entersNot || !(filter instanceof Filter.Not)) {
            partsOf(filter).forEach(part -> collect(part, kind, entersNot, found));
        }
    }

    static List<Filter> partsOf(Filter filter) {
        if (filter instanceof Filter.And and) {
            return and.parts();
        }
        if (filter instanceof Filter.Or or) {
            return or.parts();
        }
        if (filter instanceof Filter.Not not) {
            return List.of(not.part());
        }
        if (filter instanceof Filter.Some some) {
            return List.of(some.element());
        }
        return filter instanceof Filter.Every every ? List.of(every.element()) : List.of();
    }
}
