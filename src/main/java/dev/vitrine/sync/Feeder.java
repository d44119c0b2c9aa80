package dev.vitrine.sync;

import dev.vitrine.catalog.Refusal;
import dev.vitrine.query.engine.Index;
import dev.vitrine.store.Changes;
import dev.vitrine.store.Position;
import dev.vitrine.store.Table;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Carries a table's changes into an index, one snapshot's worth to a batch. */
final class Feeder {

    private final Table table;
    private final Index index;
    private final LongSupplier versions;
    private final Every saving = new Every(Duration.ofMinutes(1));
    private @Nullable Position position;
    private @Nullable Position saved;
    private volatile boolean isAborted;

    /** {@code versions} numbers the batches, and throws if this server may no longer feed the index. */
    Feeder(Table table, Index index, LongSupplier versions) {
        this.table = table;
        this.index = index;
        this.versions = versions;
    }

    void resumeFrom(@Nullable Position start) {
        position = start;
        saved = start;
    }

    Feed.Round advance() {
        Feed.Round round = table.readChanges(position, this::apply);
        if (saving.isDue()) {
            savePosition();
        }
        return round;
    }

    /**
     * A position that was saved while other transactions ran cannot prove, once the log is pruned, that it missed none
     * of them. Saving a later one spares a rebuild after a long stop.
     */
    void savePosition() {
        Position last = saved;
        Position now = position;
        if (last != null && now != null && !last.running().isEmpty() && last.xmin() != now.xmin()) {
            try (Index.Batch batch = index.update(versions.getAsLong())) {
                batch.commit(now.toString());
            }
            saved = now;
        }
    }

    void abort() {
        isAborted = true;
    }

    private Feed.Round apply(Changes changes) {
        boolean hasChanged = changes.extent() != Changes.Extent.NONE;
        if (hasChanged) {
            long version = versions.getAsLong();
            try (Index.Batch batch = changes.extent() == Changes.Extent.ALL ? index.rebuild(version) : index.update(version)) {
                changes.forEach(
                        record -> {
                            checkNotAborted();
                            batch.put(record);
                        },
                        batch::remove);
                batch.commit(changes.position().toString());
            }
            saved = changes.position();
        }
        position = changes.position();
        return new Feed.Round(position, hasChanged, true);
    }

    private void checkNotAborted() {
        if (isAborted) {
            throw new Refusal(Refusal.Code.UNAVAILABLE, "The server is shutting down.");
        }
    }
}
