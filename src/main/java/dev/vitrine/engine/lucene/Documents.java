package dev.vitrine.engine.lucene;

import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Values;
import dev.vitrine.query.engine.Column;
import dev.vitrine.query.engine.RecordCodec;
import dev.vitrine.query.engine.SortKeys;
import dev.vitrine.text.Analyzer;
import dev.vitrine.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Turns records into blocks of documents as the {@link Layout} says. For one thread, and one block at a time. */
final class Documents {

    private static final FieldType POSITIONS = new FieldType(TextField.TYPE_NOT_STORED);
    private static final int KNOWN_VALUES = 1024;
    private static final int KNOWN_KEY_BYTES = 256;

    static {
        POSITIONS.setOmitNorms(true);
        POSITIONS.freeze();
    }

    /** Sort keys of text are costly and facets repeat their values, so a column remembers its first ones. */
    private record ColumnFields(Column column, String name, Map<Object, IndexableField> known) {}

    private record TextFields(Field field, TermList words, TermList pieces, List<IndexableField> fields) {}

    private final Layout layout;

    /** Not the layout's, on whose collator the indexing threads would queue. */
    private final SortKeys keys;

    private final List<ColumnFields> columns = new ArrayList<>();
    private final List<TextFields> texts = new ArrayList<>();

    Documents(Layout layout) {
        this.layout = layout;
        keys = new SortKeys(layout.catalog().locale());
        layout.columns().forEach(column -> columns.add(new ColumnFields(column, column.name(), new HashMap<>())));
        for (Field field : layout.searched()) {
            TermList words = new TermList();
            TermList pieces = new TermList();
            texts.add(new TextFields(
                    field,
                    words,
                    pieces,
                    List.of(streamed(Layout.words(field), words), streamed(Layout.pieces(field), pieces))));
        }
    }

    private static IndexableField streamed(String name, TermList terms) {
        return new org.apache.lucene.document.Field(name, terms, POSITIONS);
    }

    List<List<IndexableField>> of(Values record) {
        List<List<IndexableField>> block = new ArrayList<>();
        IndexableField id =
                new StringField(Layout.ID, Layout.idTerm(record.id()).bytes(), Store.NO);
        List<IndexableField> document = addDocument(record, null, id, block);
        document.add(new BinaryDocValuesField(Layout.RECORD, new BytesRef(RecordCodec.encode(record))));
        for (TextFields text : texts) {
            fill(text, record);
            document.addAll(text.fields());
        }
        return block;
    }

    /** Adds the documents of a record's or an element's own elements, and then its own, which it returns. */
    private List<IndexableField> addDocument(
            Values owner, @Nullable String list, IndexableField id, List<List<IndexableField>> block) {
        for (Field inner : layout.lists()) {
            if (Objects.equals(Layout.ownerOf(inner), list)) {
                for (Object element : owner.all(inner)) {
                    addDocument((Values) element, inner.path(), id, block)
                            .add(new StringField(Layout.LIST, inner.path(), Store.NO));
                }
            }
        }
        List<IndexableField> document = new ArrayList<>();
        document.add(id);
        for (ColumnFields column : columns) {
            if (Objects.equals(Layout.ownerOf(column.column().field()), list)) {
                column.column().valuesIn(owner).forEach(value -> document.add(fieldOf(column, value)));
            }
        }
        block.add(document);
        return document;
    }

    private IndexableField fieldOf(ColumnFields column, Object value) {
        IndexableField field = value instanceof String ? column.known().get(value) : null;
        if (field == null) {
            BytesRef key = new BytesRef(keys.of(column.column().type(), value));
            boolean isSingle = column.column().kind() == Column.Kind.VALUES
                    && !column.column().field().isList();
            field = isSingle
                    ? new SortedDocValuesField(column.name(), key)
                    : new SortedSetDocValuesField(column.name(), key);
            if (value instanceof String && column.known().size() < KNOWN_VALUES && key.length < KNOWN_KEY_BYTES) {
                column.known().put(value, field);
            }
        }
        return field;
    }

    private void fill(TextFields text, Values record) {
        text.words().clear();
        text.pieces().clear();
        List<Object> values = record.all(text.field());
        boolean isPlain = true;
        for (Object value : values) {
            String printed = text.field().print(value);
            List<Token> words = layout.analyzer().words(printed);
            text.words().addWords(words, layout.analyzer().signatures(words));
            isPlain &= isPlain(printed, words);
        }
        if (!isPlain) {
            values.forEach(value -> text.pieces()
                    .addPieces(layout.analyzer().pieces(text.field().print(value))));
            text.pieces().addMark(Spellings.HAS_PIECES);
        }
    }

    /** Whether a text is ASCII words with a space between each, so that its pieces would only repeat them. */
    private static boolean isPlain(String text, List<Token> words) {
        int pieces = 1;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == ' ' && i > 0 && i < text.length() - 1 && text.charAt(i - 1) != ' ') {
                pieces++;
            } else if (character > 'z' || !Character.isLetterOrDigit(character)) {
                return false;
            }
        }
        return pieces == words.size() && text.length() <= Analyzer.LONGEST_SUBSTRING;
    }
}
