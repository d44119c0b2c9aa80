package dev.vitrine.query.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in an order: for each {@link Sort}, a field's value or null, or the score as an {@code Integer}. */
public record Place(List<@Nullable Object> values) {}
