package dev.vitrine.sync;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Values;
import dev.vitrine.query.engine.Engine;
import dev.vitrine.query.engine.Index;
import dev.vitrine.store.Table;
import dev.vitrine.store.Writer.Written;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A catalog that is being served: its table, and an index that follows it.
 *
 * <p>A write returns when it is durable and this server's searches show it. Its {@code tenant} is the value of the
 * caller's claim, or null for a caller who sees every tenant.
 */
public final class LiveCatalog implements AutoCloseable {

    private final Table table;
    private final Index index;
    private final Progress progress = new Progress();
    private final Follower follower;

    private LiveCatalog(Table table, Engine engine) {
        this.table = table;
        this.index = engine.open(table.catalog());
        this.follower = new Follower(
                table, engine.isShared() ? new SharedFeed(table, index) : new LocalFeed(table, index), progress);
    }

    /** Opens the index and starts to follow the table, without waiting for either to be current. */
    public static LiveCatalog start(Table table, Engine engine) {
        LiveCatalog live = new LiveCatalog(table, engine);
        live.follower.start();
        return live;
    }

    public Catalog catalog() {
        return table.catalog();
    }

    public Index index() {
        return index;
    }

    /** Whether searches have caught up with the table once. It stays true while the database is away. */
    public boolean isReady() {
        return progress.isReady();
    }

    /** Waits for {@link #isReady}, however long a first build takes, but gives up on one that keeps failing. */
    public void awaitReady() {
        progress.awaitReady();
    }

    /** How old the newest state is that searches are known to show. When idle, it stays below the polling interval. */
    public Duration lag() {
        return progress.lag();
    }

    /**
     * Calls the listener whenever searches have changed, on the follower's thread, which it must not hold up.
     *
     * @return what ends the calls
     */
    public Runnable onChange(Runnable listener) {
        return follower.onChange(listener);
    }

    /** Replaces or adds whole records, making the ids that they lack. Answers with them as stored, in the same order. */
    public List<Values> upsert(List<Values> records, @Nullable String tenant) {
        return records.isEmpty() ? List.of() : shown(table.writer(tenant).upsert(records));
    }

    /** Changes the fields given, where null clears one. Empty for an unknown id, or another tenant's. */
    public Optional<Values> update(String id, Map<Field, @Nullable Object> changes, @Nullable String tenant) {
        Written<Optional<Values>> written = table.writer(tenant).update(id, changes);
        return written.result().isEmpty() ? written.result() : shown(written);
    }

    /** Answers with how many of the records there were. */
    public int delete(List<String> ids, @Nullable String tenant) {
        Written<Integer> written = table.writer(tenant).delete(ids);
        return written.result() == 0 ? 0 : shown(written);
    }

    private <T> T shown(Written<T> written) {
        progress.awaitShown(written.transaction());
        return written.result();
    }

    /** Stops following, and closes the index. */
    @Override
    public void close() {
        if (follower.stop()) {
            index.close();
        }
    }
}
