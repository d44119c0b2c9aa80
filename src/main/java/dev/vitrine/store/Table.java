package dev.vitrine.store;

import dev.vitrine.catalog.Catalog;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A prepared catalog's table. Any number of threads write to it, while one follows it. */
public final class Table {

    private static final int ANSWER_TIMEOUT_SECONDS = 30;

    private final Sql sql;
    private final Preparation preparation;
    private volatile RowReader rows;
    private ChangeQueries queries;
    private String seenEpoch = "";
    private String checkedEpoch = "";

    Table(Sql sql, Preparation preparation, Layout layout) {
        this.sql = sql;
        this.preparation = preparation;
        this.rows = new RowReader(layout);
        this.queries = new ChangeQueries(layout);
    }

    public Catalog catalog() {
        return rows.layout().catalog();
    }

    /** Writes for one tenant, named by the value of its claim, or with null for a caller who sees all. */
    public Writer writer(@Nullable String tenant) {
        return new Writer(sql, rows, Tenant.of(rows.layout(), tenant));
    }

    /** Lets the reader see, in one snapshot, what has changed since a position, or everything if there is none. */
    public <T> T readChanges(@Nullable Position since, Function<Changes, T> reader) {
        while (true) {
            Optional<T> result = sql.transaction(() -> {
                sql.expectAnswersWithin(ANSWER_TIMEOUT_SECONDS);
                Changes changes = new Changes(sql, queries, rows, since);
                seenEpoch = changes.position().epoch();
                return seenEpoch.equals(checkedEpoch) ? Optional.of(reader.apply(changes)) : Optional.empty();
            });
            if (result.isPresent()) {
                return result.get();
            }
            recheck();
        }
    }

    /** Deletes log rows that are older than {@code kept}. An index that had not read them is rebuilt. */
    public void prune(Duration kept) {
        sql.inTransaction(() -> {
            sql.execute("SET LOCAL lock_timeout = '2s'");
            new ChangeLog(sql, catalog().name()).prune(kept);
        });
    }

    /** A candidate for feeding this catalog to a shared engine. */
    public Lease lease(Duration length) {
        return new Lease(sql, catalog(), length);
    }

    /** A new epoch can mean other column types, or triggers that are gone. */
    private void recheck() {
        Layout layout = sql.transaction(() -> {
            sql.execute("SET LOCAL lock_timeout = '2s'");
            return preparation.recheck(rows.layout());
        });
        rows = new RowReader(layout);
        queries = new ChangeQueries(layout);
        checkedEpoch = seenEpoch;
    }
}
