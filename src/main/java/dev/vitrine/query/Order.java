package dev.vitrine.query;

import dev.vitrine.catalog.Field;
import org.jspecify.annotations.Nullable;

/** One entry of {@code orderBy}. A null field is relevance, which is always best first. */
public record Order(@Nullable Field field, boolean descending, boolean nullsFirst) {

    public static final Order RELEVANCE = new Order(null, true, false);
}
