package dev.vitrine.graphql.sdl;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Names;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What people read about catalogs and fields, where their owner has said nothing. */
public final class Wording {

    private Wording() {}

    /** "Products" for {@code products}, "Series" for {@code seriesList}. */
    public static String label(Catalog catalog) {
        boolean hasNoPlural = catalog.plural().equals(Names.single(catalog.name()) + "List");
        return words(hasNoPlural ? catalog.name() : catalog.plural());
    }

    /** The field's {@code @label}, or else "In stock" for {@code inStock}. */
    public static String label(Field field) {
        return or(field.notes().label(), words(field.name()));
    }

    static String description(Field field) {
        return or(field.notes().description(), label(field) + ".");
    }

    static String or(@Nullable String given, String fallback) {
        return given == null || given.isBlank() ? fallback : given;
    }

    private static String words(String name) {
        String words = Names.constant(name).replace('_', ' ').strip().toLowerCase(Locale.ROOT);
        return words.isEmpty() ? name : Names.capitalized(words.replaceAll("\\bid\\b", "ID"));
    }
}
