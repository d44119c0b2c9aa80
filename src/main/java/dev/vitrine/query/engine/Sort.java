package dev.vitrine.query.engine;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.FieldType;
import dev.vitrine.catalog.Scalar;
import java.util.Comparator;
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

    public FieldType type() {
        return field == null ? Scalar.INT : field.type();
    }

    /** Compares two values, or anything that stands for them and has the given ascending order. */
    public <T> int compare(@Nullable T a, @Nullable T b, Comparator<? super T> ascending) {
        if (a == null || b == null) {
            return nullsFirst ? Boolean.compare(a != null, b != null) : Boolean.compare(a == null, b == null);
        }
        return descending ? ascending.compare(b, a) : ascending.compare(a, b);
    }
}
