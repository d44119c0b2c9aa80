package dev.vitrine.graphql.output;

import org.jspecify.annotations.Nullable;

/** Writes what was selected of a value, as maps, lists, strings, numbers and booleans. */
@FunctionalInterface
public interface Shape<T> {

    @Nullable
    Object write(T value);
}
