package dev.vitrine.store;

import dev.vitrine.catalog.Values;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The plainest follower: a map of a table's records, and its position. */
final class Mirror {

    private final Map<String, Values> records = new TreeMap<>();
    private Position position;

    Changes.Extent follow(Table table) {
        return table.readChanges(position, changes -> {
            if (changes.extent() == Changes.Extent.ALL) {
                records.clear();
            }
            changes.forEach(record -> records.put(record.id(), record), records::remove);
            position = Position.parse(changes.position().toString());
            return changes.extent();
        });
    }

    List<String> ids() {
        return List.copyOf(records.keySet());
    }

    List<Values> records() {
        return List.copyOf(records.values());
    }
}
