package dev.vitrine.catalog;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import tools.jackson.databind.JsonNode;

/** The built-in types, each with the Java class that holds its values. */
public enum Scalar implements FieldType {
    ID("ID", String.class),
    STRING("String", String.class),
    INT("Int", Integer.class),
    LONG("Long", Long.class),
    /** Always finite. */
    FLOAT("Float", Double.class),
    BIG_DECIMAL("BigDecimal", BigDecimal.class),
    BOOLEAN("Boolean", Boolean.class),
    DATE("Date", LocalDate.class),
    /** Held to the microsecond, as PostgreSQL does. */
    DATE_TIME("DateTime", Instant.class),
    JSON("JSON", JsonNode.class);

    private final String typeName;
    private final Class<?> valueClass;

    Scalar(String typeName, Class<?> valueClass) {
        this.typeName = typeName;
        this.valueClass = valueClass;
    }

    public static Optional<Scalar> named(String typeName) {
        return Arrays.stream(values())
                .filter(scalar -> scalar.typeName.equals(typeName))
                .findFirst();
    }

    @Override
    public String typeName() {
        return typeName;
    }

    public Class<?> valueClass() {
        return valueClass;
    }

    public boolean isText() {
        return this == ID || this == STRING;
    }

    public boolean isNumber() {
        return this == INT || this == LONG || this == FLOAT || this == BIG_DECIMAL;
    }

    public boolean isTemporal() {
        return this == DATE || this == DATE_TIME;
    }

    /** A value as people read and search it: numbers with no exponent or trailing zeros, dates in ISO 8601. */
    public String print(Object value) {
        return switch (this) {
            case FLOAT -> BIG_DECIMAL.print(BigDecimal.valueOf((Double) value));
            case BIG_DECIMAL -> ((BigDecimal) value).stripTrailingZeros().toPlainString();
            default -> value.toString();
        };
    }
}
