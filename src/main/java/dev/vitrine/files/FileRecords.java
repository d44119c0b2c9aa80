package dev.vitrine.files;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Field;
import dev.vitrine.catalog.Values;
import dev.vitrine.files.infer.Keys;
import dev.vitrine.files.load.BadValue;
import dev.vitrine.files.load.Columns;
import dev.vitrine.files.load.Context;
import dev.vitrine.files.load.ObjectReader;
import dev.vitrine.files.load.Texts;
import dev.vitrine.files.rows.Entries;
import dev.vitrine.files.rows.KeySet;
import dev.vitrine.files.rows.Report;
import dev.vitrine.files.rows.Row;
import dev.vitrine.files.rows.Rows;
import dev.vitrine.files.spelling.Headers;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads rows into records, gives each its id, and sets bad ones aside. */
final class FileRecords implements Records {

    private final Catalog catalog;
    private final Field id;
    private final Rows rows;
    private final BadRows badRows;
    private final Report report;
    private final ObjectReader reader;
    private final @Nullable String keyColumn;
    private final KeySet keys = new KeySet();
    private @Nullable Row first;
    private @Nullable Values next;
    private boolean isFinished;
    private long rowNumber;
    private long count;

    /** @param namedKey the column of {@code --key} or of the grouping */
    FileRecords(Catalog catalog, Rows rows, @Nullable String namedKey, BadRows badRows, Context context) {
        this.catalog = catalog;
        this.id = catalog.id();
        this.rows = rows;
        this.badRows = badRows;
        this.report = context.report();
        this.reader =
                new ObjectReader(catalog.type(), List.of(), !rows.columns().isEmpty(), context);
        // JSON has no header, so its first sound record stands in for one.
        for (first = rows.next(); first != null && first.fault() != null; first = rows.next()) {
            setAside(first, first.fault());
            rowNumber++;
        }
        isFinished = first == null;
        List<String> columns = first == null ? rows.columns() : first.entries().keys();
        checkColumns(rows.columns());
        this.keyColumn = first == null
                ? "id"
                : namedKey != null ? Keys.find(columns, namedKey, report) : keyIn(columns, context);
        if (keyColumn != null) {
            reader.keyIsIn(keyColumn);
        }
    }

    private void checkColumns(List<String> columns) {
        int[] places = Columns.of(catalog.fields(), columns);
        List<Field> absent = catalog.fields().stream()
                .filter(field -> !columns.isEmpty() && !field.isId() && places[field.position()] < 0)
                .toList();
        if (!columns.isEmpty() && Columns.usedBy(catalog.fields(), columns).isEmpty()) {
            throw report.refusal("none of its columns, " + Report.listed(columns) + ", is a field of " + catalog.name()
                    + ". Check the catalog's name, or map them with @source.");
        }
        for (Field field : absent) {
            if (field.isRequired() && !field.isList()) {
                throw report.refusal("it has no column for " + field.name() + ", which every " + catalog.name()
                        + " needs. Add one, or map one of " + Report.listed(columns) + " with @source.");
            }
        }
        if (!absent.isEmpty()) {
            report.warn("it has no column for "
                    + Report.listed(absent.stream().map(Field::name).toList())
                    + ", so its records have no value there.");
        }
    }

    private @Nullable String keyIn(List<String> columns, Context context) {
        int place = Columns.of(catalog.fields(), columns)[id.position()];
        if (place >= 0) {
            return columns.get(place);
        }
        if (id.source().name() != null) {
            throw report.refusal("it has no column " + Report.quoted(id.source().name()) + ", the key of "
                    + catalog.name() + ". Add it, or name another with --key.");
        }
        Set<String> used = Columns.usedBy(catalog.fields(), columns);
        if (used.isEmpty()) {
            throw report.refusal("none of its keys, " + Report.listed(columns) + ", is a field of " + catalog.name()
                    + ". Check the catalog's name, or map them with @source.");
        }
        // A catalog that keeps the column id as a field of another name has declared it no key.
        boolean hasCandidate = Keys.candidatesIn(columns).stream()
                .anyMatch(column -> !Headers.loose(column).equals("id"));
        return hasCandidate ? context.scan().get().key() : null;
    }

    @Override
    public boolean hasNext() {
        while (next == null && !isFinished) {
            Row row = first != null ? first : rows.next();
            first = null;
            if (row == null) {
                isFinished = true;
                badRows.close();
            } else {
                rowNumber++;
                next = recordOf(row);
            }
        }
        return next != null;
    }

    private @Nullable Values recordOf(Row row) {
        String fault = row.fault();
        if (fault == null) {
            try {
                Values.Builder values = reader.read(row.entries());
                fault = setId(values, row.entries());
                if (fault == null) {
                    return values.build();
                }
            } catch (BadValue e) {
                fault = String.valueOf(e.getMessage());
            }
        }
        setAside(row, fault);
        return null;
    }

    /** Says what is wrong with the key, if anything. */
    private @Nullable String setId(Values.Builder values, Entries entries) {
        if (keyColumn == null) {
            values.set(id, Long.toString(rowNumber));
            return null;
        }
        Object key = entries.get(keyColumn);
        String fault = Keys.faultOf(key, entries.line(), keys);
        if (fault != null) {
            return report.at(entries.line(), keyColumn) + fault + ". Correct it, or choose another column with --key.";
        }
        String text = String.valueOf(key);
        values.set(id, text);
        return Texts.isStorable(text)
                ? null
                : report.at(entries.line(), keyColumn) + Report.quoted(text) + " " + Texts.UNSTORABLE;
    }

    private void setAside(Row row, String fault) {
        badRows.add(row, fault);
        report.warnOfBadRow(fault);
    }

    @Override
    public Values next() {
        Values record = hasNext() ? next : null;
        if (record == null) {
            throw new NoSuchElementException();
        }
        next = null;
        count++;
        return record;
    }

    @Override
    public boolean idsAreRowNumbers() {
        return keyColumn == null;
    }

    @Override
    public void numberAfter(long last) {
        rowNumber += last;
    }

    @Override
    public long count() {
        return count;
    }

    @Override
    public long skipped() {
        return badRows.count();
    }

    @Override
    public List<String> warnings() {
        return report.newWarnings();
    }

    @Override
    public void close() {
        rows.close();
        badRows.close();
    }
}
