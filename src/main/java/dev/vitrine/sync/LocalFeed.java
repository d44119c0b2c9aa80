package dev.vitrine.sync;

import dev.vitrine.query.engine.Index;
import dev.vitrine.store.Table;
import java.time.Duration;

/** Feeds an index that belongs to this server alone. */
final class LocalFeed implements Feed {

    private final Feeder feeder;

    LocalFeed(Table table, Index index) {
        this.feeder = new Feeder(table, index, () -> 0);
    }

    @Override
    public Round advance() {
        if (!feeder.isInStep()) {
            feeder.resume(null);
        }
        return feeder.advance();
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
        feeder.savePosition();
    }
}
