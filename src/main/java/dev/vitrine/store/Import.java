package dev.vitrine.store;

import dev.vitrine.catalog.Values;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One import, inside the caller's transaction. */
final class Import {

    /** @param isWhole whether the table is Vitrine's own and now holds these records alone */
    record Result(long count, boolean isWhole) {}

    private static final String STAGE = "pg_temp.vitrine_import";

    private final Sql sql;
    private final Layout layout;
    private final String table;
    private final List<FieldColumn> columns;

    Import(Sql sql, Layout layout) {
        this.sql = sql;
        this.layout = layout;
        this.table = layout.table();
        this.columns = layout.writable();
    }

    Result run(Iterator<Values> records, ImportMode mode) {
        sql.execute("SET LOCAL statement_timeout = 0");
        boolean isOwn = layout.catalog().table() == null;
        if (mode == ImportMode.APPEND) {
            lockOutWriters();
        }
        if (isOwn && !OwnTable.isReferenced(sql, layout.relation()) && staysEmpty()) {
            return new Result(fill(records, mode == ImportMode.APPEND ? freshIds() : this::idOf), true);
        }
        return new Result(mode == ImportMode.APPEND ? append(records) : merge(records, mode), false);
    }

    private boolean staysEmpty() {
        String isEmpty = "SELECT NOT EXISTS (SELECT FROM " + table + ")";
        if (!sql.value(Boolean.class, isEmpty)) {
            return false;
        }
        lockOutWriters();
        return sql.value(Boolean.class, isEmpty);
    }

    /** The fast way: into fresh storage, frozen, and with one log row for all. */
    private long fill(Iterator<Values> records, Function<Values, String> ids) {
        sql.execute("TRUNCATE " + table);
        long count =
                new Triggers(sql, layout).without(() -> new Copy(sql, columns, ids).into(table, "(FREEZE)", records));
        ChangeLog log = new ChangeLog(sql, layout.catalog().name());
        log.clear();
        log.logReload();
        return count;
    }

    private long append(Iterator<Values> records) {
        boolean leavesIdsToDatabase = layout.key().hasDefault() && columns.size() > 1;
        return new Copy(sql, leavesIdsToDatabase ? columns.subList(1, columns.size()) : columns, freshIds())
                .into(table, "", records);
    }

    /** By way of a temporary table, so that writers wait only for the last step, and equal rows are not touched. */
    private long merge(Iterator<Values> records, ImportMode mode) {
        String names = Layout.namesOf(columns);
        String key = layout.key().quoted();
        sql.execute(
                "CREATE TEMPORARY TABLE %s ON COMMIT DROP AS SELECT %s FROM %s WITH NO DATA; ALTER TABLE %1$s ADD PRIMARY KEY (%s)"
                        .formatted(STAGE, names, table, key));
        long count = new Copy(sql, columns, this::idOf).into(STAGE, "", records);
        sql.execute("ANALYZE " + STAGE);
        lockOutWriters();
        String same = "t.%1$s = s.%1$s".formatted(key);
        try {
            if (mode == ImportMode.REPLACE) {
                sql.execute(
                        "DELETE FROM %s t WHERE NOT EXISTS (SELECT FROM %s s WHERE %s)".formatted(table, STAGE, same));
            }
            sql.execute("UPDATE %s t SET %s FROM %s s WHERE %s AND %s <> %s"
                    .formatted(table, WriteStatements.assignments(columns, "s"), STAGE, same, row("t"), row("s")));
            sql.execute(
                    "INSERT INTO %1$s (%2$s) OVERRIDING SYSTEM VALUE SELECT %2$s FROM %3$s s WHERE NOT EXISTS (SELECT FROM %1$s t WHERE %4$s)"
                            .formatted(table, names, STAGE, same));
        } catch (RuntimeException e) {
            throw Copy.explained(e);
        }
        return count;
    }

    /** As text, since not every type can be compared. */
    private String row(String alias) {
        return columns.stream()
                .map(each -> alias + "." + each.column().quoted())
                .collect(Collectors.joining(", ", "ROW(", ")::text"));
    }

    private String idOf(Values record) {
        String id = record.get(layout.catalog().id()) instanceof String given ? given : "";
        layout.checkId(id);
        return id;
    }

    /** The numbers after the highest id that is one. */
    private Function<Values, String> freshIds() {
        if (layout.key().isUuid()) {
            return record -> UUID.randomUUID().toString();
        }
        String last = sql.value(
                String.class,
                "SELECT coalesce(max(%1$s::numeric), 0)::text FROM %2$s t WHERE %1$s ~ '^[0-9]{1,30}$'"
                        .formatted(layout.key().asText(), table));
        Iterator<BigInteger> numbers = Stream.iterate(new BigInteger(last).add(BigInteger.ONE), BigInteger.ONE::add)
                .iterator();
        return record -> numbers.next().toString();
    }

    private void lockOutWriters() {
        sql.execute("LOCK TABLE " + table + " IN SHARE ROW EXCLUSIVE MODE");
    }
}
