package dev.vitrine.cli;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Refusal;
import dev.vitrine.cli.demo.Demo;
import dev.vitrine.store.ImportMode;
import dev.vitrine.store.KnownCatalog;
import dev.vitrine.store.LoadedFile;
import dev.vitrine.store.Store;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The catalogs to serve: those of the files and of {@code --schema}; else the data folder's; else the demo. */
record Lineup(List<Catalog> catalogs, boolean isDemo) {

    /** Chooses the catalogs, and loads what has to be loaded. */
    static Lineup load(List<FileLoad> files, Workspace workspace) throws IOException {
        List<Catalog> declared = workspace.definitions().declared();
        if (files.isEmpty() && declared.isEmpty()) {
            List<Catalog> kept = keptIn(workspace);
            return kept.isEmpty() ? demo(workspace.store()) : new Lineup(kept, false);
        }
        Map<String, Catalog> catalogs = new LinkedHashMap<>();
        for (FileLoad file : files) {
            takeFromDemo(file.catalogName(), workspace);
            if (catalogs.put(file.catalogName(), file.catalog()) != null) {
                throw Refusal.badInput(("Two files would both be the catalog %s. Rename one, "
                                + "or serve one and add the other with `vitrine import`.")
                        .formatted(file.catalogName()));
            }
        }
        for (Catalog catalog : declared) {
            takeFromDemo(catalog.name(), workspace);
            catalogs.put(catalog.name(), catalog);
        }
        Definitions.checkTogether(catalogs.values());
        for (FileLoad file : files) {
            file.loadForServing(file.catalog());
        }
        return new Lineup(List.copyOf(catalogs.values()), false);
    }

    /** The demo gives its name up to a catalog of the user's, unless they have written to it. */
    static void takeFromDemo(String name, Workspace workspace) throws IOException {
        Store store = workspace.store();
        if (Provenance.isDemo(name, store)
                && store.loadedFile(name).filter(LoadedFile::isWrittenSince).isEmpty()
                && workspace.tryLock()) {
            store.drop(name);
            workspace.engine().drop(name);
        }
    }

    /** The saved catalogs, and those that only the database knows. */
    static List<Catalog> keptIn(Workspace workspace) throws IOException {
        Map<String, Catalog> catalogs = new LinkedHashMap<>();
        workspace.definitions().saved().forEach(catalog -> catalogs.put(catalog.name(), catalog));
        for (KnownCatalog known : workspace.store().catalogs()) {
            if ((!catalogs.containsKey(known.name()) || workspace.definitions().isCopy(known.name()))
                    && !Provenance.isDemo(known.name(), workspace.store())) {
                catalogs.put(known.name(), known.catalog());
            }
        }
        Definitions.checkTogether(catalogs.values());
        return List.copyOf(catalogs.values());
    }

    private static Lineup demo(Store store) {
        Catalog catalog = Demo.catalog();
        if (store.find(catalog.name()).isEmpty()) {
            store.load(catalog, Demo.records().iterator(), ImportMode.REPLACE, Provenance.DEMO.encode());
        }
        return new Lineup(List.of(catalog), true);
    }
}
