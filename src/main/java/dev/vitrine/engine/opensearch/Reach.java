package dev.vitrine.engine.opensearch;

import static dev.vitrine.engine.opensearch.Json.object;

import dev.vitrine.catalog.Field;
import dev.vitrine.query.engine.Column;
import dev.vitrine.query.engine.Condition;
import dev.vitrine.query.engine.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Takes aggregations to the values in a tally's scope: to its records, and down into the elements that count. */
final class Reach {

    /** The name under which a bucket of elements has the number of their records. */
    static final String RECORDS = "records";

    private static final String INNER = "inner";

    private final Column column;
    private final Condition records;
    private final List<ObjectNode> descent = new ArrayList<>();
    private Level level;

    /** @param toOwners whether to go down to the elements that own the values, even if all of them count */
    Reach(Layout layout, Queries queries, Tally.Scope scope, Column.Kind kind, boolean toOwners) {
        this.column = new Column(scope.field(), kind);
        this.records = scope.records();
        this.level = layout.root();
        for (String path : scope.field().enclosingLists()) {
            Field list = layout.catalog().field(path);
            Condition element = scope.elements().getOrDefault(list, Condition.ALWAYS);
            boolean isChosen = !element.equals(Condition.ALWAYS);
            if (isChosen || toOwners) {
                level = layout.levelOf(path);
                descent.add(object("nested", object("path", level.path())));
            }
            if (isChosen) {
                descent.add(object("filter", queries.of(element, level)));
            }
        }
    }

    Column column() {
        return column;
    }

    Level level() {
        return level;
    }

    boolean isNested() {
        return !descent.isEmpty();
    }

    String field(ColumnPart part) {
        return level.field(column, part);
    }

    Supplier<JsonNode> ask(Round round, ObjectNode aggregation) {
        ObjectNode outermost = aggregation;
        for (int i = descent.size() - 1; i >= 0; i--) {
            outermost = descent.get(i).deepCopy().set("aggs", object(INNER, outermost));
        }
        Supplier<JsonNode> result = round.ask(records, outermost);
        return () -> result.get().requiredAt(("/" + INNER).repeat(descent.size()));
    }

    /** Makes an aggregation's buckets ready for {@link #recordsIn}. */
    ObjectNode countingRecords(ObjectNode aggregation) {
        return isNested() ? aggregation.set("aggs", object(RECORDS, object("reverse_nested", object()))) : aggregation;
    }

    int recordsIn(JsonNode bucket) {
        return (isNested() ? bucket.path(RECORDS) : bucket)
                .required("doc_count")
                .asInt();
    }
}
