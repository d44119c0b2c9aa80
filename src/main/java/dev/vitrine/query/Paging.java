package dev.vitrine.query;

import org.jspecify.annotations.Nullable;

/** A connection's paging arguments, as given. */
public record Paging(
        @Nullable Integer first,
        @Nullable String after,
        @Nullable Integer last,
        @Nullable String before,
        @Nullable Integer offset) {

    public static Paging first(int count) {
        return new Paging(count, null, null, null, null);
    }
}
