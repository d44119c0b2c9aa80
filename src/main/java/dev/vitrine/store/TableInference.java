package dev.vitrine.store;

import dev.vitrine.catalog.CatalogReader;
import dev.vitrine.catalog.Names;
import dev.vitrine.catalog.Refusal;
import dev.vitrine.catalog.Scalar;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the SDL for an existing table, from its columns' types and a sample of its rows. */
final class TableInference {

    private static final int SAMPLE_ROWS = 10_000;
    private static final int MAX_FACET_VALUES = 200;
    private static final Set<String> SHOWN_AS_TEXT = Set.of(
            "inet", "cidr", "macaddr", "interval", "time without time zone", "time with time zone", "xml", "ltree");

    /** What the sampled values of a text column, or the elements of a text array, are like. */
    private record Sample(long count, long distinct, double meanLength, boolean areUrls) {}

    private final Sql sql;
    private final Relation relation;
    private final SdlNames names = new SdlNames();
    private final StringBuilder enums = new StringBuilder();

    TableInference(Sql sql, Relation relation) {
        this.sql = sql;
        this.relation = relation;
    }

    static String adviceOn(Column column) {
        return scalarOf(column)
                .map(scalar -> "Declare it as "
                        + (column.isArray() ? "[" + scalar.typeName() + "!]!" : scalar.typeName()) + ".")
                .orElse("Remove the field.");
    }

    String sdl(@Nullable String givenName) {
        Column key = relation.key()
                .orElseThrow(() -> Refusal.badInput(
                        "%1$s has no key of one column. Give it one: ALTER TABLE %1$s ADD COLUMN id bigint GENERATED ALWAYS AS IDENTITY UNIQUE"
                                .formatted(relation.name())));
        String typeName = givenName != null ? givenName : SdlNames.type(relation.bareName());
        if (!Names.isValid(typeName)) {
            throw Refusal.badInput(
                    Misfits.quoted(typeName) + " is no GraphQL name. Give --catalog one such as Product.");
        }
        StringBuilder sdl =
                new StringBuilder(description("", "SELECT obj_description(?::oid, 'pg_class')", relation.oid()));
        sdl.append("type %s @catalog(table: %s) {\n".formatted(typeName, SdlNames.quoted(relation.name())));
        sdl.append("  id: ID!").append(source("id", key)).append('\n');
        for (Column column : relation.columns()) {
            if (!column.equals(key)) {
                sdl.append(scalarOf(column)
                        .map(scalar -> field(typeName, column, scalar))
                        .orElseGet(() -> "  # Left out, since GraphQL has no type like %s: %s\n"
                                .formatted(SdlNames.quoted(column.type()), SdlNames.quoted(column.name()))));
            }
        }
        String text = sdl.append("}\n").append(enums).toString();
        Layout.of(CatalogReader.readOne("the SDL for " + relation.name(), text), relation);
        return text;
    }

    private static Optional<Scalar> scalarOf(Column column) {
        return Optional.ofNullable(
                switch (column.element()) {
                    case "smallint", "integer" -> Scalar.INT;
                    case "bigint" -> Scalar.LONG;
                    case "real", "double precision" -> Scalar.FLOAT;
                    case "numeric", "money" -> Scalar.BIG_DECIMAL;
                    case "boolean" -> Scalar.BOOLEAN;
                    case "date" -> Scalar.DATE;
                    case "timestamp with time zone", "timestamp without time zone" -> Scalar.DATE_TIME;
                    case "json", "jsonb" -> column.isArray() ? null : Scalar.JSON;
                    case "uuid" -> Scalar.ID;
                    default ->
                        column.isText() || !column.labels().isEmpty() || SHOWN_AS_TEXT.contains(column.element())
                                ? Scalar.STRING
                                : null;
                });
    }

    private String field(String typeName, Column column, Scalar scalar) {
        boolean isEnum = !column.labels().isEmpty();
        String name = names.field(column.name(), isEnum);
        String type = isEnum ? enumType(typeName, name, column) : scalar.typeName();
        // Where a value can be a misfit, such as NaN, a nullable field keeps the rest of its record served.
        boolean alwaysFits = column.isText() || column.isInteger() || column.isUuid() || scalar == Scalar.BOOLEAN;
        String bang = column.isNotNull() && !column.hasDefault() && alwaysFits ? "!" : "";
        String comment =
                "SELECT col_description(attrelid, attnum) FROM pg_attribute WHERE attrelid = ?::oid AND attname = ?";
        return description("  ", comment, relation.oid(), column.name())
                + "  %s: %s%s%s\n"
                        .formatted(
                                name,
                                column.isArray() ? "[" + type + "!]!" : type + bang,
                                directives(name, column, scalar),
                                source(name, column));
    }

    private String directives(String name, Column column, Scalar scalar) {
        if (column.isText()) {
            return textDirectives(Names.constant(name), sample(column));
        }
        if (column.isInteger() && Names.constant(name).matches("(.*_)?ID")) {
            return repeats(sample(column)) ? " @facet" : "";
        }
        return scalar.isNumber()
                        || scalar.isTemporal()
                        || scalar == Scalar.BOOLEAN
                        || !column.labels().isEmpty()
                ? " @facet"
                : "";
    }

    private static String textDirectives(String constant, Sample sample) {
        if (sample.areUrls() || constant.matches("(.*_)?(URL|URI|PATH|HASH|PASSWORD|TOKEN|SECRET)")) {
            return "";
        }
        if (constant.matches("(.*_)?(NAME|TITLE)")) {
            return " @search(weight: 3)" + (repeats(sample) ? " @facet" : "");
        }
        return sample.meanLength() > 200 ? " @search @noFilter" : repeats(sample) ? " @search @facet" : " @search";
    }

    private static boolean repeats(Sample sample) {
        return sample.count() > 0
                && sample.distinct() <= Math.min(MAX_FACET_VALUES, sample.count() / 2)
                && sample.meanLength() <= 60;
    }

    private Sample sample(Column column) {
        return sql.query("""
                        SELECT count(v), count(DISTINCT v), avg(length(v)), bool_and(v ~ '^https?://')
                        FROM (SELECT %s::text AS v FROM %s LIMIT %d) sample""".formatted(
                                column.isArray() ? "unnest(" + column.quoted() + ")" : column.quoted(),
                                relation.name(),
                                SAMPLE_ROWS))
                .query((row, number) -> new Sample(row.getLong(1), row.getLong(2), row.getDouble(3), row.getBoolean(4)))
                .single();
    }

    private String enumType(String typeName, String fieldName, Column column) {
        String name = names.enumType(typeName, fieldName);
        enums.append("\nenum ").append(name).append(" {\n");
        Set<String> taken = new HashSet<>();
        for (String label : column.labels()) {
            String value = SdlNames.enumValue(label, taken);
            String spelling = " @source(name: %1$s) @label(text: %1$s)".formatted(SdlNames.quoted(label));
            enums.append("  ")
                    .append(value)
                    .append(value.equals(label) ? "" : spelling)
                    .append('\n');
        }
        enums.append("}\n");
        return name;
    }

    private static String source(String fieldName, Column column) {
        return fieldName.equals(column.name()) ? "" : " @source(name: " + SdlNames.quoted(column.name()) + ")";
    }

    private String description(String indent, String query, Object... parameters) {
        return sql.query(query, parameters)
                .query(String.class)
                .optional()
                .map(text -> indent + SdlNames.quoted(text) + "\n")
                .orElse("");
    }
}
