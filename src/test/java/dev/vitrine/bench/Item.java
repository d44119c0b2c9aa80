package dev.vitrine.bench;

import dev.vitrine.catalog.Examples;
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

    /** The top of the category, which the peers keep in a column of its own. */
    String department() {
        return category.substring(0, category.indexOf(" > "));
    }
}
