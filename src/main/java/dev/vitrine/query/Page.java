package dev.vitrine.query;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The answer to a {@link Search}, all from one moment of the catalog. Parts that were not selected are empty. */
public record Page(
        int totalCount,
        List<Edge> edges,
        boolean hasPreviousPage,
        boolean hasNextPage,
        @Nullable String correctedQuery,
        Map<Facet<?>, Object> facets) {

    @SuppressWarnings("unchecked") // FacetPlanner plans each part to the type that it declares.
    public <R> R facet(Facet<R> facet) {
        return (R) Objects.requireNonNull(facets.get(facet), "The facet was not in the search");
    }
}
