package dev.vitrine.files.load;

import dev.vitrine.catalog.EnumType;
import dev.vitrine.catalog.Scalar;
import dev.vitrine.files.rows.Entries;
import dev.vitrine.files.rows.Report;
import dev.vitrine.files.spelling.Booleans;
import dev.vitrine.files.spelling.Missing;
import dev.vitrine.files.spelling.Padding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the plain values of one column as its field's scalar or enum. */
final class ScalarReader {

    private final Column column;
    private final NumberReader numbers;
    private final DateReader dates;

    ScalarReader(Column column) {
        this.column = column;
        this.numbers = new NumberReader(column);
        this.dates = new DateReader(column);
    }

    @Nullable
    Object read(Object raw, long line) {
        if (raw instanceof List || raw instanceof Entries) {
            throw column.bad(raw, line, "is not a single value", raw instanceof List ? "a list or JSON" : "JSON");
        }
        if (column.field().type() instanceof EnumType type) {
            return code(type, column.checked(raw.toString(), line), line);
        }
        Scalar scalar = (Scalar) column.field().type();
        if (scalar.isText()) {
            return column.checked(raw.toString(), line);
        }
        String text = Padding.trim(raw.toString());
        if (Missing.is(text)) {
            return null;
        }
        if (scalar.isNumber()) {
            return numbers.read(raw, text, scalar, line);
        }
        return scalar.isTemporal() ? dates.read(text, scalar, line) : truth(text, line);
    }

    private Boolean truth(String text, long line) {
        if (text.equals("1") || text.equals("0")) {
            return text.equals("1");
        }
        Boolean truth = Booleans.of(text);
        if (truth == null) {
            throw column.bad(text, line, "is neither true nor false", "String");
        }
        return truth;
    }

    private @Nullable String code(EnumType type, String text, long line) {
        EnumType.Value value = EnumValues.spelled(type, text);
        if (value != null) {
            return value.code();
        }
        if (text.isEmpty()) {
            return null;
        }
        if (type.forCode(text) != null) {
            return text;
        }
        List<String> names = type.values().stream().map(EnumType.Value::name).toList();
        throw column.bad(
                text,
                line,
                "is no " + type.typeName() + ". Use one of " + Report.listed(names)
                        + ", or add it or a @fallback to the enum.");
    }
}
