package dev.vitrine.engine.lucene;

import dev.vitrine.query.engine.Column;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.util.IOSupplier;

/** What is held in the heap for a segment, whichever of its records are deleted. Each part is loaded once, on demand. */
final class SegmentArrays {

    private final Set<Column> inUse;
    private final Map<Object, Object> loaded = new ConcurrentHashMap<>();

    SegmentArrays(Set<Column> inUse) {
        this.inUse = inUse;
    }

    Ordinals ordinals(LeafReader reader, Column column) {
        return get(column, Ordinals.class, () -> {
            inUse.add(column);
            return Ordinals.load(reader, column.name());
        });
    }

    /** The loader must not ask for another part. */
    <T> T get(Object key, Class<T> type, IOSupplier<T> loader) {
        Object known = loaded.get(key);
        return type.cast(
                known != null
                        ? known
                        : loaded.computeIfAbsent(key, unused -> {
                            try {
                                return loader.get();
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                        }));
    }
}
