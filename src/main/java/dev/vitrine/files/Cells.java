package dev.vitrine.files;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Scalar;
import dev.vitrine.files.spelling.Conventions;
import dev.vitrine.files.spelling.Missing;
import dev.vitrine.files.spelling.Padding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field's value as the text of one cell. Objects are JSON, and so is a list that its separator cannot hold. */
final class Cells {

    private Cells() {}

    static String of(Field field, @Nullable Object value) {
        if (value == null || value.equals(List.of())) {
            return "";
        }
        if (value instanceof List<?> items) {
            String joined = joined(field, items);
            return joined != null ? joined : RecordJson.of(field, value);
        }
        if (!field.isLeaf() || field.type() == Scalar.JSON) {
            return RecordJson.of(field, value);
        }
        String text = RecordJson.text(field, value);
        String format = field.source().format();
        boolean hasComma = value instanceof Number && format != null && Conventions.markOfPattern(format) == ',';
        return hasComma ? text.replace('.', ',') : Padding.trim(text);
    }

    private static @Nullable String joined(Field field, List<?> items) {
        String separator = field.source().separator();
        if (separator == null || !(items.get(0) instanceof String)) {
            return null;
        }
        List<String> texts =
                items.stream().map(item -> RecordJson.text(field, item)).toList();
        String joined = String.join(separator, texts);
        boolean splitsBack = texts.stream()
                .allMatch(text -> !text.isEmpty()
                        && Padding.trim(text).equals(text)
                        && (text + separator).indexOf(separator) == text.length());
        return splitsBack && !joined.startsWith("[") && !Missing.is(joined) ? joined : null;
    }
}
