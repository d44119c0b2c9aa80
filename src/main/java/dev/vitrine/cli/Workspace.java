package dev.vitrine.cli;

import dev.vitrine.catalog.Refusal;
import dev.vitrine.engine.lucene.LuceneEngine;
import dev.vitrine.engine.opensearch.OpenSearchEngine;
import dev.vitrine.engine.opensearch.OpenSearchSettings;
import dev.vitrine.query.engine.Engine;
import dev.vitrine.store.Database;
import dev.vitrine.store.KnownCatalog;
import dev.vitrine.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a command works on. Each part is opened when first asked for, and closed when the command ends. */
final class Workspace {

    private final StorageOptions options;
    private final Cleanup cleanup;
    private final DataFolder folder;
    private @Nullable Definitions definitions;
    private @Nullable Store store;
    private @Nullable Engine engine;
    private boolean isLocked;

    Workspace(StorageOptions options, Cleanup cleanup) {
        this.options = options;
        this.cleanup = cleanup;
        this.folder = new DataFolder(options.data);
    }

    <T extends AutoCloseable> T own(Supplier<T> opening) {
        return cleanup.own(opening);
    }

    DataFolder folder() {
        return folder;
    }

    Definitions definitions() {
        if (definitions == null) {
            definitions = new Definitions(options.schema, folder);
        }
        return definitions;
    }

    /** The embedded database is shared with any other process on the same folder. */
    Store store() throws IOException {
        if (store == null) {
            Logging.route();
            String url = options.databaseUrl;
            if (url == null) {
                folder.create();
            }
            store = new Store(own(() -> url == null ? Database.embedded(folder.postgres()) : Database.at(url)));
        }
        return store;
    }

    /** Starts no database that does not exist yet. */
    List<KnownCatalog> storedCatalogs() throws IOException {
        boolean hasDatabase = options.databaseUrl != null || (folder.exists() && Files.exists(folder.postgres()));
        return hasDatabase ? store().catalogs() : List.of();
    }

    /** By its type's name, in any case of letters, or by its plural. */
    KnownCatalog storedCatalog(String name) throws IOException {
        List<KnownCatalog> stored = storedCatalogs();
        return stored.stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .or(() -> stored.stream()
                        .filter(known -> known.name().equalsIgnoreCase(name)
                                || known.catalog().plural().equalsIgnoreCase(name))
                        .findFirst())
                .orElseThrow(() -> Refusal.badInput("There is no catalog " + name + ". "
                        + (stored.isEmpty()
                                ? "There are none at all: check --data and --database-url."
                                : "Choose from: "
                                        + String.join(
                                                ", ",
                                                stored.stream()
                                                        .map(KnownCatalog::name)
                                                        .toList()) + ".")));
    }

    /** Takes the data folder for this process, unless a server has it. */
    boolean tryLock() {
        if (!isLocked) {
            folder.tryLock().ifPresent(lock -> {
                own(() -> lock);
                isLocked = true;
            });
        }
        return isLocked;
    }

    void lock() {
        if (!tryLock()) {
            throw new Refusal(
                    Refusal.Code.UNAVAILABLE,
                    "The data folder " + folder.root()
                            + " is in use by another Vitrine. Stop that one, or choose another folder with --data.");
        }
    }

    Engine engine() throws IOException {
        if (engine == null) {
            Logging.route();
            lock();
            OpenSearchSettings cluster = options.openSearch().orElse(null);
            if (cluster == null) {
                engine = own(() -> new LuceneEngine(folder.index()));
            } else {
                String database = store().identity();
                engine = own(() -> new OpenSearchEngine(cluster, database));
            }
        }
        return engine;
    }

    /** Removes a catalog's index and its saved SDL. */
    void forget(String name) throws IOException {
        definitions().forget(name);
        engine().drop(name);
    }
}
