package dev.vitrine.store;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Names;
import java.util.Locale;
import java.util.Set;

/** The names of the tables and columns that Vitrine makes. Stored data depends on these rules never changing. */
final class SqlNames {

    private static final int MAX_LENGTH = 63;
    private static final Set<String> SYSTEM_COLUMNS = Set.of("tableoid", "xmin", "cmin", "xmax", "cmax", "ctid");

    private SqlNames() {}

    static String column(Field field) {
        String name = snakeCase(field.name());
        return SYSTEM_COLUMNS.contains(name) ? name + "_" : name;
    }

    static String snakeCase(String graphqlName) {
        return shortened(Names.constant(graphqlName).toLowerCase(Locale.ROOT));
    }

    /** PostgreSQL would cut a long name silently, so one ends in a hash of the whole. */
    static String shortened(String name) {
        return name.length() <= MAX_LENGTH
                ? name
                : "%s_%08x".formatted(name.substring(0, MAX_LENGTH - 9), name.hashCode());
    }
}
