package dev.vitrine.graphql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.catalog.Examples;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class LongValuesTest {

    private static final String UPSERT = "mutation($all: [ProductInput!]!) { upsertProducts(input: $all) { id } }";

    @TempDir
    Path folder;

    @Test
    void aPathOfAnyDepthIsIndexedAndCounted() {
        String path = "a > ".repeat(50_000) + "z";
        try (Served served = new Served(folder, Examples.PRODUCT)) {
            served.data(UPSERT, "{'all': [{'id': '1', 'name': 'deep', 'category': '" + path + "'}]}");

            JsonNode tree = served.data("{ products { facets { category { buckets(depth: 100) { depth } } } } }");
            assertThat(tree.findValues("depth")).hasSize(64);
            assertThat(served.ids("products", "{category: {under: ['a > a']}}")).isEqualTo("1");
        }
    }

    @Test
    void patternsSeeTheEndOfALongValue() {
        String start = "x".repeat(5000);
        try (Served served = new Served(folder, Examples.PRODUCT)) {
            served.data(
                    UPSERT,
                    "{'all': [{'id': '1', 'name': '%sOak'}, {'id': '2', 'name': '%<sElm'}, {'id': '3', 'name': 'oak'}]}"
                            .formatted(start));

            assertThat(served.ids("products", "{name: {endsWith: 'oak'}}")).isEqualTo("1 3");
            assertThat(served.ids("products", "{name: {matches: 'xelm$'}}")).isEqualTo("2");
        }
    }
}
