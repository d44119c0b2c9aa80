package dev.vitrine.engine.lucene;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Values;
import dev.vitrine.query.engine.Column;
import dev.vitrine.query.engine.RecordCodec;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** One segment at one moment. It is shared between searches, so the bit sets that it returns must not be changed. */
final class Segment {

    private record Level(@Nullable String list) {}

    private record Extremes(Field field, boolean highest) {}

    private final LeafReader reader;
    private final SegmentArrays arrays;
    private final SharedCache cache;
    private final FixedBitSet records;
    private final FixedBitSet nothing;

    Segment(LeafReader reader, SegmentArrays arrays, SharedCache cache) {
        this.reader = reader;
        this.arrays = arrays;
        this.cache = cache;
        nothing = arrays.get("nothing", FixedBitSet.class, this::newBits);
        if (reader.getLiveDocs() == null) {
            records = level(null);
        } else {
            records = FixedBitSet.copyOf(reader.getLiveDocs());
            records.and(level(null));
        }
    }

    LeafReader reader() {
        return reader;
    }

    SharedCache cache() {
        return cache;
    }

    /** The same for as long as the segment exists. */
    Object identity() {
        return reader.getCoreCacheHelper().getKey();
    }

    int size() {
        return reader.maxDoc();
    }

    FixedBitSet newBits() {
        return new FixedBitSet(size());
    }

    /** The one empty set, which lets work be skipped by comparing references. Other sets may be empty too. */
    FixedBitSet nothing() {
        return nothing;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isNothing(FixedBitSet bits) {
        return bits == nothing;
    }

    /** The documents of the records that are not deleted. */
    FixedBitSet records() {
        return records;
    }

    /** The documents of a list's elements, or for null of the records, deleted or not. */
    FixedBitSet level(@Nullable String list) {
        return arrays.get(new Level(list), FixedBitSet.class, () -> {
            FixedBitSet bits = newBits();
            TermsEnum lists = Terms.getTerms(reader, Layout.LIST).iterator();
            for (BytesRef path = lists.next(); path != null; path = lists.next()) {
                if (list == null || list.equals(path.utf8ToString())) {
                    bits.or(lists.postings(null, PostingsEnum.NONE));
                }
            }
            if (list == null) {
                bits.flip(0, size());
            }
            return bits;
        });
    }

    Ordinals ordinals(Column column) {
        return arrays.ordinals(reader, column);
    }

    /** For the calling thread only. */
    Dictionary dictionary(Column column) throws IOException {
        Dictionary inHeap = ordinals(column).dictionary();
        return inHeap != null ? inHeap : new Dictionary.OnDisk(DocValues.getSortedSet(reader, column.name()));
    }

    /** The one value by which each record sorts. */
    Ordinals sortOrdinals(Field field, boolean highest) {
        Ordinals all = ordinals(Column.values(field));
        if (field.enclosingLists().isEmpty()) {
            return all;
        }
        FixedBitSet owners = level(null);
        return arrays.get(new Extremes(field, highest), Ordinals.class, () -> all.extremes(owners, highest));
    }

    /** The record of a document, which may be that of one of its elements. */
    Values record(Catalog catalog, int doc, Set<Field> fields) throws IOException {
        BinaryDocValues stored = DocValues.getBinary(reader, Layout.RECORD);
        stored.advance(doc);
        BytesRef bytes = Objects.requireNonNull(stored.binaryValue());
        return RecordCodec.decode(catalog, bytes.bytes, bytes.offset, fields);
    }
}
