package dev.vitrine.bench;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Examples;
import dev.vitrine.catalog.Values;
import java.math.BigDecimal;
import java.util.List;

/** A record of the benchmark's catalog. */
public record Item(
        String id,
        String name,
        String brand,
        String description,
        String category,
        List<String> tags,
        String color,
        String seller,
        BigDecimal price,
        int rating,
        int popularity,
        int stock) {

    public static final String SDL = Examples.resource("/bench/item.graphqls");
    public static final Catalog CATALOG = Examples.catalog(SDL);

    /** The top of the category, which the peers keep in a column of its own. */
    String department() {
        return category.substring(0, category.indexOf(" > "));
    }

    /** For feeding an engine directly, as when profiling it. */
    public Values toValues() {
        List<Object> values =
                List.of(id, name, brand, description, category, tags, color, seller, price, rating, popularity, stock);
        Values.Builder record = Values.builder(CATALOG.type());
        CATALOG.fields().forEach(field -> record.set(field, values.get(field.position())));
        return record.build();
    }
}
