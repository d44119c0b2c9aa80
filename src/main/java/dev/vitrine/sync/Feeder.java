package dev.vitrine.sync;

import dev.vitrine.catalog.Refusal;
import dev.vitrine.query.engine.Index;
import dev.vitrine.store.Changes;
import dev.vitrine.store.Position;
import dev.vitrine.store.Table;
import java.time.Duration;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Carries a table's changes into an index, one snapshot's worth to a batch. */
final class Feeder {

    private final Table table;
    private final Index index;
    private final LongSupplier versions;
    private final Every saving = new Every(Duration.ofMinutes(1));

    /** How far the table has been read. Rounds that find nothing move this alone. */
    private @Nullable Position position;

    /** What the index said of itself last. */
    private @Nullable Position indexed;

    private volatile boolean isAborted;

    /** {@code versions} numbers the batches, and throws if this server may no longer feed the index. */
    Feeder(Table table, Index index, LongSupplier versions) {
        this.table = table;
        this.index = index;
        this.versions = versions;
    }

    /** Goes on from where the index is, or from a position known to be sound if that is earlier. */
    void resume(@Nullable Position sound) {
        Position now = Position.parse(index.position());
        indexed = now;
        position = now != null && sound != null && sound.isBefore(now) ? sound : now;
    }

    /** False if the index has moved by itself: gone back after a failure, or been deleted. */
    boolean isInStep() {
        return Objects.equals(indexed, Position.parse(index.position()));
    }

    Feed.Round advance() {
        Feed.Round round = table.readChanges(position, this::apply);
        if (saving.isDue()) {
            savePosition();
        }
        return round;
    }

    /** Spares a rebuild after a long stop. */
    void savePosition() {
        Position last = indexed;
        Position now = position;
        if (last != null && now != null && now.settles(last)) {
            try (Index.Batch batch = index.update(versions.getAsLong())) {
                checkInStep();
                batch.commit(now.toString());
            }
            indexed = now;
        }
    }

    void abort() {
        isAborted = true;
    }

    private Feed.Round apply(Changes changes) {
        boolean hasChanged = changes.extent() != Changes.Extent.NONE;
        if (hasChanged) {
            boolean isRebuild = changes.extent() == Changes.Extent.ALL;
            long version = versions.getAsLong();
            try (Index.Batch batch = isRebuild ? index.rebuild(version) : index.update(version)) {
                if (!isRebuild) {
                    checkInStep();
                }
                changes.forEach(
                        record -> {
                            checkNotAborted();
                            batch.put(record);
                        },
                        batch::remove);
                batch.commit(changes.position().toString());
            }
            indexed = changes.position();
        }
        position = changes.position();
        return new Feed.Round(position, hasChanged, true);
    }

    /** Inside a batch, since that is when the index holds still. */
    private void checkInStep() {
        if (!isInStep()) {
            throw new Refusal(Refusal.Code.UNAVAILABLE, "The index has lost changes, and is catching up.");
        }
    }

    private void checkNotAborted() {
        if (isAborted) {
            throw new Refusal(Refusal.Code.UNAVAILABLE, "The server is shutting down.");
        }
    }
}
