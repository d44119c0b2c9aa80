package dev.vitrine.query.engine;

import dev.vitrine.catalog.Field;
import org.jspecify.annotations.Nullable;

/**
 * One key of an order. Values compare as their {@link SortKeys} do.
 *
 * @param field null for the score
 * @param byHighest whether a field in a list of objects sorts by the record's highest value, or by its lowest
 */
public record Sort(@Nullable Field field, boolean descending, boolean nullsFirst, boolean byHighest) {

    public Sort reversed() {
        return new Sort(field, !descending, !nullsFirst, byHighest);
    }
}
