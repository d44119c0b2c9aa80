package dev.vitrine.engine.opensearch;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.query.engine.Engine;
import dev.vitrine.query.engine.Index;

/** Keeps indexes in an OpenSearch cluster. It connects on first use, so a server can start while the cluster is away. */
public final class OpenSearchEngine implements Engine {

    private final OpenSearchSettings settings;
    private final Cluster cluster;

    public OpenSearchEngine(OpenSearchSettings settings) {
        this.settings = settings;
        this.cluster = new Cluster(settings);
    }

    @Override
    public Index open(Catalog catalog) {
        return new OpenSearchIndex(
                cluster,
                new Layout(catalog),
                new Ledger(cluster, settings, catalog.name()),
                new Generations(cluster, settings, catalog.name()));
    }

    @Override
    public void drop(String catalogName) {
        new Ledger(cluster, settings, catalogName).erase();
        new Generations(cluster, settings, catalogName).deleteAll();
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public void close() {
        cluster.close();
    }
}
