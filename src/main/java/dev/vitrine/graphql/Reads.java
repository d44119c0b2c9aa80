package dev.vitrine.graphql;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Values;
import dev.vitrine.graphql.input.Arguments;
import dev.vitrine.graphql.input.FilterReader;
import dev.vitrine.graphql.input.Inputs;
import dev.vitrine.graphql.input.PageReader;
import dev.vitrine.graphql.input.Selection;
import dev.vitrine.graphql.output.ConnectionShape;
import dev.vitrine.graphql.output.RecordShapes;
import dev.vitrine.graphql.output.Shape;
import dev.vitrine.graphql.output.Shapes;
import dev.vitrine.query.Filter;
import dev.vitrine.query.Search;
import dev.vitrine.query.Searcher;
import dev.vitrine.query.engine.Deadline;
import dev.vitrine.sync.LiveCatalog;

/** Plans one catalog's searches and look-ups. */
final class Reads {

    private final Catalog catalog;
    private final Searcher searcher;
    private final PageReader pages;
    private final int maxFilterSize;

    Reads(LiveCatalog live, ApiLimits limits) {
        this.catalog = live.catalog();
        this.searcher = new Searcher(catalog, live.index(), limits.query());
        this.pages = new PageReader(catalog);
        this.maxFilterSize = limits.filterSize();
    }

    Catalog catalog() {
        return catalog;
    }

    Step search(Selection selection, Filter visible, Shapes shapes, Deadline deadline) {
        Arguments given = selection.arguments();
        ConnectionShape shape = new ConnectionShape(catalog, selection, shapes);
        Filter filter = FilterReader.read(catalog, given.object("filter"), maxFilterSize);
        Search search = shape.search(visible, filter, pages.order(given), pages.paging(given));
        return () -> shape.write(searcher.search(search, deadline));
    }

    Step lookUp(Selection selection, Filter visible, Shapes shapes, Deadline deadline) {
        String id = (String) selection.arguments().required("id");
        RecordShapes records = new RecordShapes(shapes);
        Shape<Values> shape = records.of(catalog.type(), selection);
        return () -> Inputs.isStorable(id)
                ? searcher.find(id, visible, records.selectedFields(), deadline)
                        .map(shape::write)
                        .orElse(null)
                : null;
    }
}
