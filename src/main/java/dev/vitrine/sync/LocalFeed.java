package dev.vitrine.sync;

import dev.vitrine.query.engine.Index;
import dev.vitrine.store.Position;
import dev.vitrine.store.Table;
import java.time.Duration;

/** Feeds an index that belongs to this server alone. */
final class LocalFeed implements Feed {

    private final Index index;
    private final Feeder feeder;
    private boolean knowsPosition;

    LocalFeed(Table table, Index index) {
        this.index = index;
        this.feeder = new Feeder(table, index, () -> 0);
    }

    @Override
    public Round advance() {
        if (!knowsPosition) {
            feeder.resumeFrom(Position.parse(index.position()));
        }
        // A round that fails may leave the index at an earlier position.
        knowsPosition = false;
        Round round = feeder.advance();
        knowsPosition = true;
        return round;
    }

    @Override
    public Duration pollInterval() {
        return Duration.ofMillis(100);
    }

    @Override
    public void abort() {
        feeder.abort();
    }

    @Override
    public void close() {
        if (knowsPosition) {
            feeder.savePosition();
        }
    }
}
