package dev.vitrine.query;

import dev.vitrine.catalog.Field;
import dev.vitrine.text.ValuePattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A filter as the caller wrote it, less the parts that say nothing. Values are as a record holds them. A test of a list
 * holds if it holds for any element.
 */
public sealed interface Filter {

    /** No condition. */
    Filter NONE = new And(List.of());

    record And(List<Filter> parts) implements Filter {}

    record Or(List<Filter> parts) implements Filter {}

    /** {@code not}, and the negative half of each pair: {@code ne}, {@code notIn}, {@code none}, {@code lacksKey}. */
    record Not(Filter part) implements Filter {}

    /** {@code some}, on a list of objects. */
    record Some(Field list, Filter element) implements Filter {}

    /** {@code every}, on a list of objects. */
    record Every(Field list, Filter element) implements Filter {}

    record Text(TextQuery query) implements Filter {}

    /** A test of one leaf field, or of whether a list of objects is empty. */
    sealed interface OnField extends Filter {
        Field field();
    }

    /** {@code eq}, {@code in} and {@code any}. */
    record In(Field field, List<Object> values) implements OnField {}

    /** A list's {@code all}. */
    record HasAll(Field field, List<Object> values) implements OnField {}

    /** {@code gt}, {@code gte}, {@code lt} and {@code lte}; a null bound is open. */
    record Range(
            Field field,
            @Nullable Object lower,
            boolean includesLower,
            @Nullable Object upper,
            boolean includesUpper) implements OnField {}

    record Under(Field field, List<String> paths) implements OnField {}

    /** The opposite of {@code isNull} and {@code isEmpty}. */
    record Present(Field field) implements OnField {}

    /** {@code contains}, {@code startsWith}, {@code endsWith} and {@code matches}. */
    record Like(Field field, ValuePattern pattern) implements OnField {}

    record HasKey(Field field, String key) implements OnField {}

    record Entry(Field field, String key, List<String> values) implements OnField {}
}
