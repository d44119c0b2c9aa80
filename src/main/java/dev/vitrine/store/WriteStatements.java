package dev.vitrine.store;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Refusal;
import dev.vitrine.catalog.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The statements behind mutations. Values are always bound, and a tenant's condition is part of each statement. */
final class WriteStatements {

    private final Sql sql;
    private final RowReader rows;
    private final Layout layout;
    private final Tenant tenant;

    WriteStatements(Sql sql, RowReader rows, Tenant tenant) {
        this.sql = sql;
        this.rows = rows;
        this.layout = rows.layout();
        this.tenant = tenant;
    }

    /** With {@code replaces}, records take the place of those with their ids. */
    List<Values> insert(List<Values> records, boolean replaces) {
        List<FieldColumn> columns = layout.writable();
        List<@Nullable String> parameters = new ArrayList<>();
        StringJoiner tuples = new StringJoiner(", ");
        for (Values record : records) {
            StringJoiner tuple = new StringJoiner(", ", "(", ")");
            columns.forEach(each -> tuple.add(bind(each, record.get(each.field()), parameters)));
            tuples.add(tuple.toString());
        }
        String conflict = replaces
                ? "ON CONFLICT (%s) DO UPDATE SET %s WHERE %s"
                        .formatted(
                                layout.key().quoted(), assignments(columns, "excluded"), tenant.condition(parameters))
                : "";
        List<Values> stored = records(
                "INSERT INTO %s AS t (%s) OVERRIDING SYSTEM VALUE VALUES %s %s RETURNING %s"
                        .formatted(layout.table(), Layout.namesOf(columns), tuples, conflict, layout.cells()),
                parameters);
        if (stored.size() < records.size()) {
            throw layout.catalog().tenant().isPresent()
                    ? Tenant.idIsTaken()
                    : Refusal.badInput(
                            "A trigger on the table turned a record away. Correct the record; nothing was changed.");
        }
        return stored;
    }

    /** Sets each column but the key from another row. A table with no other column still needs something to set. */
    static String assignments(List<FieldColumn> columns, String source) {
        return columns.stream()
                .skip(columns.size() == 1 ? 0 : 1)
                .map(each -> "%1$s = %2$s.%1$s".formatted(each.column().quoted(), source))
                .collect(Collectors.joining(", "));
    }

    Optional<Values> update(String id, Map<Field, @Nullable Object> changes) {
        List<@Nullable String> parameters = new ArrayList<>();
        StringJoiner assignments = new StringJoiner(", ");
        for (FieldColumn each : layout.columns()) {
            if (changes.containsKey(each.field())) {
                parameters.add(each.print(changes.get(each.field())));
                assignments.add(each.column().quoted() + " = ?");
            }
        }
        if (assignments.length() == 0) {
            assignments.add(assignments(layout.writable(), "t"));
        }
        String where = where(List.of(id), parameters);
        return records(
                        "UPDATE %s t SET %s WHERE %s RETURNING %s"
                                .formatted(layout.table(), assignments, where, layout.cells()),
                        parameters)
                .stream()
                .findFirst();
    }

    int delete(List<String> ids) {
        List<@Nullable String> parameters = new ArrayList<>();
        String statement = "DELETE FROM %s t WHERE %s RETURNING 1".formatted(layout.table(), where(ids, parameters));
        return sql.untyped(statement, parameters, (row, number) -> number).size();
    }

    /** An id that the key's type cannot spell names no record. */
    private String where(List<String> ids, List<@Nullable String> parameters) {
        List<String> possible = ids.stream().filter(layout.key()::canSpell).toList();
        parameters.add(possible.size() == 1 ? possible.get(0) : ArrayText.print(possible));
        String test = possible.size() == 1 ? "?" : "ANY (?)";
        return "t.%s = %s AND %s".formatted(layout.key().quoted(), test, tenant.condition(parameters));
    }

    /** A column that cannot be null takes its default, if it has one, where the record has nothing. */
    private static String bind(FieldColumn target, @Nullable Object value, List<@Nullable String> parameters) {
        if (value == null
                && target.column().hasDefault()
                && (target.column().isNotNull() || target.field().isId())) {
            return "DEFAULT";
        }
        parameters.add(target.print(value));
        return "?";
    }

    private List<Values> records(String statement, List<@Nullable String> parameters) {
        return sql.untyped(statement, parameters, (row, number) -> {
            Values record = rows.read(Sql.cells(row));
            if (record == null) {
                throw Refusal.badInput(
                        "The record would lack a value for a required field. Give one; nothing was changed.");
            }
            return record;
        });
    }
}
