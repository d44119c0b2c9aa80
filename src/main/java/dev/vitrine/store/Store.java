package dev.vitrine.store;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Refusal;
import dev.vitrine.catalog.Values;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The catalogs in one database. Each change is one transaction, and reading leaves no trace in the database. */
public final class Store {

    private final Sql sql;
    private final OwnSchema schema;
    private final Preparation preparation;

    public Store(Database database) {
        this.sql = new Sql(database.dataSource());
        this.schema = new OwnSchema(database.dataSource(), sql);
        this.preparation = new Preparation(sql, schema);
    }

    /** Creates or attaches the catalog's table, or changes it to suit the definition, and has its changes logged. */
    public Table prepare(Catalog catalog) {
        install(catalog);
        return new Table(sql, preparation, sql.transaction(() -> preparation.prepare(catalog, false)));
    }

    /**
     * Prepares the catalog and imports records into it, all or nothing, in bounded memory.
     *
     * @param fingerprint of the file, for {@link #loadedFile}
     * @return how many records were read
     */
    public long load(Catalog catalog, Iterator<Values> records, ImportMode mode, @Nullable String fingerprint) {
        install(catalog);
        return sql.transaction(() -> {
            Layout layout = preparation.prepare(catalog, mode == ImportMode.REPLACE);
            Import.Result result = new Import(sql, layout).run(records, mode);
            if (fingerprint != null) {
                schema.catalogs().putLoadedFile(catalog.name(), fingerprint, result.isWhole());
            }
            return result.count();
        });
    }

    public Optional<LoadedFile> loadedFile(String name) {
        return schema.exists() ? sql.transaction(() -> schema.catalogs().findLoadedFile(name)) : Optional.empty();
    }

    /** Tells this database from every other, except from a file-level copy or a standby of its server. */
    public String identity() {
        return sql.transaction(() -> sql.value(
                String.class, "SELECT system_identifier || '/' || current_database() FROM pg_control_system()"));
    }

    /** By name. */
    public List<KnownCatalog> catalogs() {
        if (!schema.exists()) {
            return List.of();
        }
        return sql.transaction(() -> schema.catalogs().findAll()).stream()
                .sorted(Comparator.comparing(KnownCatalog::name))
                .toList();
    }

    public Optional<KnownCatalog> find(String name) {
        return catalogs().stream().filter(known -> known.name().equals(name)).findFirst();
    }

    public long count(String name) {
        String table = known(name).tableName();
        return sql.transaction(() -> sql.value(Long.class, "SELECT count(*) FROM " + table));
    }

    /** Streams the records as they are at one moment, by id, with row numbers in their order. */
    public void scan(Catalog catalog, Consumer<Iterator<Values>> reader) {
        String table = catalog.table() != null
                ? catalog.table()
                : known(catalog.name()).tableName();
        sql.inTransaction(() -> {
            Layout layout = Layout.of(catalog, Relation.attachable(sql, table));
            RowReader rows = new RowReader(layout);
            String key = "t." + layout.key().quoted();
            String order = layout.key().isText() ? "length(%1$s), %1$s COLLATE \"C\"".formatted(key) : key;
            sql.withRows(
                    "SELECT %s FROM %s t ORDER BY %s".formatted(layout.cells(), layout.table(), order),
                    List.of(),
                    all -> {
                        reader.accept(
                                all.map(rows::read).filter(Objects::nonNull).iterator());
                        return true;
                    });
        });
    }

    /** SDL that serves an existing table, for its owner to edit. */
    public String infer(String table, @Nullable String typeName) {
        return sql.transaction(() -> new TableInference(sql, Relation.attachable(sql, table)).sdl(typeName));
    }

    /** Deletes a catalog whose table Vitrine made, with its records. */
    public void drop(String name) {
        KnownCatalog known = known(name);
        if (known.isAttached()) {
            throw Refusal.badInput("%s serves your table %s, which Vitrine does not delete. Run `vitrine detach %1$s`."
                    .formatted(name, known.tableName()));
        }
        sql.inTransaction(() -> preparation.remove(known));
    }

    /** Removes all that Vitrine added for an attached table, and with the last catalog its own schema too. */
    public void detach(String name) {
        KnownCatalog known = known(name);
        if (!known.isAttached()) {
            throw Refusal.badInput(
                    "%s is not attached: Vitrine made its table. To delete it, run `vitrine drop %1$s --yes`."
                            .formatted(name));
        }
        sql.inTransaction(() -> {
            preparation.remove(known);
            schema.removeIfUnused();
        });
    }

    /** A table that cannot be served is refused before anything is added to its database. */
    private void install(Catalog catalog) {
        String table = catalog.table();
        if (table != null) {
            sql.inTransaction(() -> Layout.of(catalog, Relation.attachable(sql, table)));
        }
        schema.install();
    }

    private KnownCatalog known(String name) {
        return find(name).orElseThrow(() -> {
            List<String> names = catalogs().stream().map(KnownCatalog::name).toList();
            return Refusal.badInput("There is no catalog " + name + ". "
                    + (names.isEmpty()
                            ? "The database has none yet."
                            : "Choose from " + String.join(", ", names) + "."));
        });
    }
}
