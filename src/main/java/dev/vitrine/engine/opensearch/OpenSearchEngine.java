package dev.vitrine.engine.opensearch;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.query.engine.Engine;
import dev.vitrine.query.engine.Index;

/** Keeps indexes in an OpenSearch cluster. It connects on first use, so a server can start while the cluster is away. */
public final class OpenSearchEngine implements Engine {

    private final OpenSearchSettings settings;
    private final String namespace;
    private final Cluster cluster;

    /** The database's identity goes into every index's name, so that no server shows another database's records. */
    public OpenSearchEngine(OpenSearchSettings settings, String database) {
        this.settings = settings;
        this.namespace = settings.indexPrefix() + "." + Texts.hash(database).substring(0, 10);
        this.cluster = new Cluster(settings);
    }

    @Override
    public Index open(Catalog catalog) {
        return new OpenSearchIndex(
                cluster,
                new Layout(catalog),
                new Ledger(cluster, settings, namespace, catalog.name()),
                new Generations(cluster, settings, namespace, catalog.name()));
    }

    @Override
    public void drop(String catalogName) {
        new Ledger(cluster, settings, namespace, catalogName).erase();
        new Generations(cluster, settings, namespace, catalogName).deleteAll();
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
