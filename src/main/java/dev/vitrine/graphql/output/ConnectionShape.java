package dev.vitrine.graphql.output;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Values;
import dev.vitrine.graphql.input.Selection;
import dev.vitrine.query.Edge;
import dev.vitrine.query.Filter;
import dev.vitrine.query.Order;
import dev.vitrine.query.Page;
import dev.vitrine.query.Paging;
import dev.vitrine.query.Search;
import dev.vitrine.query.Search.Extra;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What was selected of one connection: the search that computes just that, and how to write its page. */
public final class ConnectionShape implements Shape<Page> {

    private final Catalog catalog;
    private final Shapes shapes;
    private final RecordShapes records;
    private final FacetShapes facets;
    private final Set<Extra> extras = EnumSet.noneOf(Extra.class);
    private final Shape<Page> shape;

    public ConnectionShape(Catalog catalog, Selection selection, Shapes shapes) {
        this.catalog = catalog;
        this.shapes = shapes;
        this.records = new RecordShapes(shapes);
        this.facets = new FacetShapes(shapes, records);
        this.shape = shapes.object(selection, this::connectionField);
    }

    public Search search(Filter visible, Filter filter, List<Order> order, Paging paging) {
        return new Search(visible, filter, order, paging, records.selectedFields(), extras, facets.selected());
    }

    @Override
    public @Nullable Object write(Page page) {
        return shape.write(page);
    }

    private Shape<Page> connectionField(Selection field) {
        return switch (field.name()) {
            case "totalCount" -> Page::totalCount;
            case "nodes" -> needing(Extra.HITS, shapes.list(Page::edges, node(field)));
            case "edges" -> needing(Extra.HITS, shapes.list(Page::edges, shapes.object(field, this::edgeField)));
            case "pageInfo" -> needing(Extra.HITS, shapes.object(field, ConnectionShape::pageInfoField));
            case "facets" -> facets.of(catalog.type(), field);
            case "correctedQuery" -> needing(Extra.CORRECTED_QUERY, Page::correctedQuery);
            default -> throw Shapes.unknown(field);
        };
    }

    private Shape<Edge> edgeField(Selection field) {
        return switch (field.name()) {
            case "node" -> node(field);
            case "cursor" -> Edge::cursor;
            case "score" -> needing(Extra.SCORES, ConnectionShape::score);
            case "highlights" ->
                needing(Extra.HIGHLIGHTS, shapes.list(Edge::highlights, new HighlightShapes(shapes).of(field)));
            default -> throw Shapes.unknown(field);
        };
    }

    private static Shape<Page> pageInfoField(Selection field) {
        return switch (field.name()) {
            case "hasNextPage" -> Page::hasNextPage;
            case "hasPreviousPage" -> Page::hasPreviousPage;
            case "startCursor" -> page -> cursorAt(page, 0);
            case "endCursor" -> page -> cursorAt(page, page.edges().size() - 1);
            default -> throw Shapes.unknown(field);
        };
    }

    private Shape<Edge> node(Selection selection) {
        Shape<Values> record = records.of(catalog.type(), selection);
        return edge -> record.write(edge.record());
    }

    private <T> Shape<T> needing(Extra extra, Shape<T> part) {
        extras.add(extra);
        return part;
    }

    private static @Nullable Double score(Edge edge) {
        Integer score = edge.score();
        return score == null ? null : score.doubleValue();
    }

    private static @Nullable String cursorAt(Page page, int index) {
        return page.edges().isEmpty() ? null : page.edges().get(index).cursor();
    }
}
