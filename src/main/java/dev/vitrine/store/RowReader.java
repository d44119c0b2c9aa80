package dev.vitrine.store;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Values;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads rows as records, and warns of what does not fit, about each field at most once a minute. */
final class RowReader {

    private static final Logger LOG = LoggerFactory.getLogger(RowReader.class);
    private static final long QUIET_NANOS = Duration.ofMinutes(1).toNanos();

    private final Layout layout;
    private final int idPosition;
    private final Map<Field, Long> lastWarned = new ConcurrentHashMap<>();

    RowReader(Layout layout) {
        this.layout = layout;
        this.idPosition = layout.catalog().id().position();
    }

    Layout layout() {
        return layout;
    }

    /** Null if the row cannot be served at all. */
    @Nullable
    Values read(@Nullable String[] row) {
        return layout.read(row, (field, stored) -> warn(row[idPosition], field, stored));
    }

    private void warn(@Nullable String id, Field field, @Nullable String stored) {
        long now = System.nanoTime();
        Long last = lastWarned.get(field);
        if (last == null || now - last > QUIET_NANOS) {
            lastWarned.put(field, now);
            boolean losesRecord =
                    field.isRequired() && !field.isList() && field.positions().size() == 1;
            LOG.warn(
                    "{} {}: {} holds {}, which is no {}, so the {} is left out. Correct it and any like it in {}, or change the field's type.",
                    layout.catalog(),
                    Misfits.quoted(id),
                    field,
                    Misfits.quoted(stored),
                    field.type().typeName(),
                    losesRecord ? "record" : "value",
                    layout.table());
        }
    }
}
