package dev.vitrine.engine.opensearch;

import static dev.vitrine.engine.opensearch.Json.object;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Refusal;
import dev.vitrine.query.engine.SortKeys;
import dev.vitrine.text.Analyzer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** How a catalog's records lie in an index. */
final class Layout {

    /** The whole record, as {@code RecordCodec} writes it. */
    static final String RECORD = "record";

    /** Marks what is left of a removed record. */
    static final String REMOVED = "removed";

    /** Raise it when an index of the old layout would give wrong answers: every index is then rebuilt. */
    private static final int VERSION = 1;

    private final Catalog catalog;
    private final Analyzer analyzer;
    private final Keys keys;
    private final Level root;
    private final Map<String, Level> levelsByList = new HashMap<>();
    private final String fingerprint;

    Layout(Catalog catalog) {
        this.catalog = catalog;
        this.analyzer = new Analyzer(catalog.locale());
        this.keys = new Keys(catalog.locale());
        this.root = Level.rootOf(catalog);
        this.fingerprint = Texts.hash(VERSION + " " + SortKeys.VERSION + " " + catalog.sdl());
        register(root);
    }

    Catalog catalog() {
        return catalog;
    }

    Analyzer analyzer() {
        return analyzer;
    }

    Keys keys() {
        return keys;
    }

    Level root() {
        return root;
    }

    /** The level of the elements of the list of objects at a path. */
    Level levelOf(String list) {
        return Objects.requireNonNull(levelsByList.get(list), list);
    }

    /** Differs between any two layouts that cannot read each other's indexes. */
    String fingerprint() {
        return fingerprint;
    }

    boolean built(Ledger.Entry entry) {
        return entry.layout().equals(fingerprint);
    }

    Refusal notBuilt() {
        return new Refusal(
                Refusal.Code.UNAVAILABLE,
                "The index of " + catalog.name() + " is not built yet for this definition. Try again shortly.");
    }

    JsonNode mapping() {
        ObjectNode properties = propertiesOf(root)
                .set(RECORD, object("type", "binary", "doc_values", true))
                .set(REMOVED, object("type", "boolean", "doc_values", false));
        for (Field field : catalog.searchedFields()) {
            for (TextPart part : TextPart.values()) {
                properties.set(part.nameFor(field), part.mapping());
            }
        }
        return object("dynamic", "strict", "_source", object("enabled", false), "properties", properties);
    }

    private static ObjectNode propertiesOf(Level level) {
        ObjectNode properties = object();
        level.columns()
                .forEach(column ->
                        ColumnPart.allOf(column).forEach(part -> properties.set(part.nameFor(column), part.mapping())));
        for (Level inner : level.inner().values()) {
            properties.set(inner.name(), object("type", "nested", "properties", propertiesOf(inner)));
        }
        return properties;
    }

    private void register(Level level) {
        level.inner().forEach((list, inner) -> {
            levelsByList.put(list.path(), inner);
            register(inner);
        });
    }
}
