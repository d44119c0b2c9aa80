package dev.vitrine.engine.opensearch;

import static dev.vitrine.engine.opensearch.Json.object;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Values;
import dev.vitrine.query.engine.Column;
import dev.vitrine.query.engine.RecordCodec;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** Turns records into the documents of their {@link Layout}. */
final class Documents {

    /**
     * Takes a removed record's place until the next rebuild. OpenSearch forgets a deleted document's version after a
     * minute, and a deposed feeder could then bring the record back.
     */
    static final byte[] TOMBSTONE = Json.MAPPER.writeValueAsBytes(object(Layout.REMOVED, true));

    private final Layout layout;
    private final List<Field> searchedFields;

    Documents(Layout layout) {
        this.layout = layout;
        this.searchedFields = layout.catalog().searchedFields();
    }

    byte[] of(Values record) {
        ObjectNode document = documentOf(record, layout.root()).put(Layout.RECORD, RecordCodec.encode(record));
        for (Field field : searchedFields) {
            TextTerms terms = new TextTerms(layout.analyzer());
            record.all(field).forEach(value -> terms.add(field.print(value)));
            terms.forEach((part, each) -> document.putPOJO(part.nameFor(field), each));
        }
        return Json.MAPPER.writeValueAsBytes(document);
    }

    private ObjectNode documentOf(Values owner, Level level) {
        ObjectNode document = object();
        for (Column column : level.columns()) {
            Map<String, Object> distinct = new LinkedHashMap<>();
            column.valuesIn(owner).forEach(value -> distinct.put(layout.keys().of(column, value), value));
            distinct.forEach((key, value) -> addValue(document, level, column, key, value));
        }
        level.inner().forEach((list, inner) -> {
            for (Object element : owner.all(list)) {
                document.withArrayProperty(inner.name()).add(documentOf((Values) element, inner));
            }
        });
        return document;
    }

    private static void addValue(ObjectNode document, Level level, Column column, String key, Object value) {
        add(document, column, ColumnPart.KEY, key);
        if (column.kind() == Column.Kind.NODES) {
            int steps = column.field().nodesOf((String) value).size();
            if (steps >= 1 && steps <= ColumnPart.TIERS.size()) {
                add(document, column, ColumnPart.TIERS.get(steps - 1), key);
            }
        }
        if (ColumnPart.maySortAsNumbers(column)) {
            addNumber(document, column, value instanceof String id ? Numbers.spelledBy(id) : value);
        }
        if (ColumnPart.holdsNumbers(column) && column.field().enclosingLists().size() == level.depth()) {
            addDigits(document, column, Digits.decimalOf(value));
        }
        if (ColumnPart.holdsText(column)) {
            WholeValues.forEachTerm((String) value, (part, term) -> add(document, column, part, term));
        }
    }

    private static void addNumber(ObjectNode document, Column column, @Nullable Object number) {
        if (number != null) {
            add(document, column, ColumnPart.NUMBER, Numbers.of(number));
        }
        if (number == null || !Numbers.isSharp(number)) {
            add(document, column, ColumnPart.BLURRED, true);
        }
    }

    private static void addDigits(ObjectNode document, Column column, BigDecimal number) {
        if (!Digits.fits(number)) {
            add(document, column, ColumnPart.OUTLIER, number.toString());
            return;
        }
        int[] groups = Digits.split(number);
        for (int group = 0; group < groups.length; group++) {
            if (groups[group] != 0) {
                add(document, column, ColumnPart.DIGITS.get(group), groups[group]);
            }
        }
    }

    private static void add(ObjectNode document, Column column, ColumnPart part, Object value) {
        document.withArrayProperty(part.nameFor(column)).addPOJO(value);
    }
}
