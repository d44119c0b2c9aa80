package dev.vitrine.engine.lucene;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.query.engine.Column;
import dev.vitrine.query.engine.SortKeys;
import dev.vitrine.text.Analyzer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.apache.lucene.index.Term;
import org.jspecify.annotations.Nullable;

/**
 * Where a catalog's records go in Lucene.
 *
 * <p>A record is a block of documents: one for each element of its lists of objects, each after its own elements, and
 * last one for the record. A column is the doc values of its sort keys, on the document that owns the field. The
 * record's document also holds the record's bytes, the words of every searched field and, where they differ from those, its pieces.
 */
record Layout(
        Catalog catalog,
        SortKeys keys,
        Analyzer analyzer,
        List<Column> columns,
        List<Field> searched,
        List<Field> lists) {

    /** On every document of a block. */
    static final String ID = "$id";

    /** On an element's document: the path of its list. */
    static final String LIST = "$list";

    static final String RECORD = "$record";

    /** Raise it when the layout changes, and indexes are rebuilt. */
    private static final int VERSION = 1;

    Layout(Catalog catalog) {
        this(
                catalog,
                new SortKeys(catalog.locale()),
                new Analyzer(catalog.locale()),
                Column.allOf(catalog),
                catalog.searchedFields(),
                listsWithColumns(catalog));
    }

    private static List<Field> listsWithColumns(Catalog catalog) {
        List<Column> columns = Column.allOf(catalog);
        return catalog.allFields().stream()
                .filter(Field::isObjectList)
                .filter(list -> list.isFilterable()
                        || columns.stream()
                                .anyMatch(column ->
                                        column.field().enclosingLists().contains(list.path())))
                .toList();
    }

    String fingerprint() {
        return VERSION + "/" + SortKeys.VERSION + "/"
                + UUID.nameUUIDFromBytes(catalog.sdl().getBytes(StandardCharsets.UTF_8));
    }

    static Term idTerm(String id) {
        return new Term(ID, SortKeys.abbreviated(id));
    }

    static String words(Field field) {
        return "words:" + field.path();
    }

    static String pieces(Field field) {
        return "pieces:" + field.path();
    }

    /** The path of the list whose elements own the field; null if the record does. */
    static @Nullable String ownerOf(Field field) {
        List<String> lists = field.enclosingLists();
        return lists.isEmpty() ? null : lists.get(lists.size() - 1);
    }
}
