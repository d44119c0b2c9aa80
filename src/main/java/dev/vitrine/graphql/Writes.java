package dev.vitrine.graphql;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.ObjectType;
import dev.vitrine.catalog.Refusal;
import dev.vitrine.catalog.Values;
import dev.vitrine.graphql.input.Arguments;
import dev.vitrine.graphql.input.Inputs;
import dev.vitrine.graphql.input.RecordReader;
import dev.vitrine.graphql.input.Selection;
import dev.vitrine.graphql.output.RecordShapes;
import dev.vitrine.graphql.output.Shape;
import dev.vitrine.graphql.output.Shapes;
import dev.vitrine.sync.LiveCatalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plans one catalog's mutations. An id that could not be stored is simply one that no record has. */
final class Writes {

    private final LiveCatalog live;
    private final ObjectType type;

    Writes(LiveCatalog live) {
        this.live = live;
        this.type = live.catalog().type();
    }

    Step upsert(Selection selection, Execution execution) {
        Access access = Access.toWrite(live.catalog(), execution.caller());
        List<Arguments> inputs = selection.arguments().objects("input");
        execution.countWritten(inputs.size());
        List<Values> records = new ArrayList<>();
        for (Arguments input : inputs) {
            records.add(new RecordReader("input[" + records.size() + "]", access.tenant()).whole(type, input));
        }
        Shapes shapes = execution.shapes();
        Shape<List<Values>> shape = shapes.list(all -> all, new RecordShapes(shapes).of(type, selection));
        return () -> answer(shape, live.upsert(records, access.tenantText()));
    }

    Step update(Selection selection, Execution execution) {
        Access access = Access.toWrite(live.catalog(), execution.caller());
        execution.countWritten(1);
        String id = (String) selection.arguments().required("id");
        Map<Field, @Nullable Object> changes = new RecordReader("set", access.tenant())
                .changes(type, selection.arguments().object("set"));
        Shape<Values> shape = new RecordShapes(execution.shapes()).of(type, selection);
        return () -> Inputs.isStorable(id)
                ? live.update(id, changes, access.tenantText())
                        .map(record -> answer(shape, record))
                        .orElse(null)
                : null;
    }

    Step delete(Selection selection, Execution execution) {
        Access access = Access.toWrite(live.catalog(), execution.caller());
        List<?> given = selection.arguments().list("ids");
        execution.countWritten(given.size());
        List<String> ids = given.stream()
                .map(String.class::cast)
                .filter(Inputs::isStorable)
                .toList();
        return () -> live.delete(ids, access.tenantText());
    }

    private static <T> @Nullable Object answer(Shape<T> shape, T written) {
        try {
            return shape.write(written);
        } catch (Refusal e) {
            throw new Refusal(e.code(), "The write is saved, but cannot be shown. " + e.getMessage(), e);
        }
    }
}
