package dev.vitrine.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Values;
import dev.vitrine.graphql.ApiSchema;
import dev.vitrine.graphql.BreakingChanges;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemoTest {

    private static final Path KEPT = Path.of("schema/demo/api.graphql");

    private final String sdl = ApiSchema.sdl(List.of(Demo.catalog()));

    @Test
    void breaksNoClientOfTheKeptApi() throws IOException {
        assertThat(BreakingChanges.between(Files.readString(KEPT), sdl)).isEmpty();
    }

    @Test
    void keepsItsApiCurrent() throws IOException {
        assertThat(Files.readString(KEPT).strip())
                .withFailMessage(
                        "The API has changed. Run: java -jar target/vitrine.jar schema --schema schema/demo > %s", KEPT)
                .isEqualToNormalizingNewlines(sdl.strip());
    }

    @Test
    void makesTheSameVariedRecordsEachTime() {
        List<Values> records = Demo.records();
        assertThat(records).hasSize(5000).isEqualTo(Demo.records());
        for (Field field : Demo.catalog().fields()) {
            assertThat(records.stream().map(record -> record.get(field)).distinct())
                    .as(field.name())
                    .hasSizeGreaterThan(1);
        }
    }
}
