package dev.vitrine.graphql.input;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Names;
import dev.vitrine.query.Order;
import dev.vitrine.query.Paging;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the arguments that choose a page of one catalog: its order and its place. */
public final class PageReader {

    private final Map<String, Field> sortable = new HashMap<>();

    public PageReader(Catalog catalog) {
        catalog.allFields().stream()
                .filter(Field::isSortable)
                .forEach(field -> sortable.put(Names.constant(field.path()), field));
    }

    /** A repeated key can break no tie, so it is left out, which also bounds the list. */
    public List<Order> order(Arguments arguments) {
        List<Order> order = new ArrayList<>();
        for (Arguments key : arguments.objects("orderBy")) {
            Order read = key(key);
            if (!order.contains(read)) {
                order.add(read);
            }
        }
        return order;
    }

    /** An empty cursor is no cursor, as a form sends it for its first page. */
    public Paging paging(Arguments arguments) {
        return new Paging(
                arguments.number("first"),
                arguments.text("after"),
                arguments.number("last"),
                arguments.text("before"),
                arguments.number("offset"));
    }

    private Order key(Arguments key) {
        Object name = key.required("field");
        if (name.equals("RELEVANCE")) {
            return Order.RELEVANCE;
        }
        return new Order(
                Objects.requireNonNull(sortable.get(name)),
                "DESC".equals(key.get("direction")),
                "FIRST".equals(key.get("nulls")));
    }
}
