package dev.vitrine.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.CatalogReader;
import dev.vitrine.catalog.Values;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.core.io.ClassPathResource;

/** The demo's catalog and its records. */
public final class Demo {

    private static final int SIZE = 5000;
    private static final long SEED = 1;

    private Demo() {}

    public static String sdl() {
        return resource("schema/demo/vehicle.graphqls");
    }

    public static Catalog catalog() {
        return CatalogReader.readOne("vehicle.graphqls", sdl());
    }

    public static List<Values> records() {
        List<Model> models = resource("demo/models.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(Model::parse)
                .toList();
        Listings listings = new Listings(catalog(), models, SEED);
        return IntStream.rangeClosed(1, SIZE).mapToObj(listings::next).toList();
    }

    private static String resource(String path) {
        try {
            return new ClassPathResource(path).getContentAsString(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
