package dev.vitrine.files;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.CatalogReader;
import dev.vitrine.catalog.Field;
import dev.vitrine.files.infer.InferredSdl;
import dev.vitrine.files.infer.Keys;
import dev.vitrine.files.infer.Scan;
import dev.vitrine.files.infer.TypeNames;
import dev.vitrine.files.load.Columns;
import dev.vitrine.files.load.Context;
import dev.vitrine.files.rows.Bytes;
import dev.vitrine.files.rows.Grouping;
import dev.vitrine.files.rows.Hints;
import dev.vitrine.files.rows.Report;
import dev.vitrine.files.rows.Rows;
import dev.vitrine.files.rows.Source;
import dev.vitrine.files.spelling.Conventions;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A file of records in any form that Vitrine reads. Every failure is a {@code Refusal}.
 *
 * <p>Inferring takes one pass over the file and reading another, both in memory that grows only with the number of
 * keys. Only {@link #position} is for other threads.
 */
public final class DataFile implements AutoCloseable {

    private final String name;
    private final String catalogName;
    private final ReadOptions options;
    private final Conventions conventions;
    private final Report report;
    private final Bytes bytes;
    private final Source source;
    private final Map<Optional<String>, Optional<Grouping>> groupings = new HashMap<>();
    private @Nullable Scan scan;

    private DataFile(String name, String stem, ReadOptions options, Function<Report, Bytes> opener) {
        this.name = name;
        this.catalogName = options.catalog() != null ? TypeNames.checked(options.catalog()) : TypeNames.ofFile(stem);
        this.options = options;
        this.conventions = Conventions.of(options.decimalMark(), options.dateOrder());
        this.report = new Report(name);
        this.bytes = opener.apply(report);
        try {
            Hints hints = new Hints(options.sheet(), !options.noHeader(), options.delimiter(), options.encoding());
            this.source = Source.of(bytes, name, hints, report);
        } catch (RuntimeException e) {
            bytes.close();
            throw e;
        }
    }

    public static DataFile open(Path path, ReadOptions options) {
        BadRows.checkIsNot(path, options.skipBadRows());
        String fileName = String.valueOf(path.getFileName() == null ? path : path.getFileName());
        return new DataFile(fileName, fileName, options, report -> Bytes.of(path, report));
    }

    /** Copies the stream to a temporary file, since it is read more than once. */
    public static DataFile standardInput(InputStream in, ReadOptions options) {
        return new DataFile("standard input", "", options, report -> Bytes.of(in, report));
    }

    public String name() {
        return name;
    }

    /** The name from the options, or else the singular of the file's. */
    public String catalogName() {
        return catalogName;
    }

    /** In bytes, unpacked. */
    public long size() {
        return bytes.size();
    }

    /** How many bytes the pass under way has read. */
    public long position() {
        return bytes.position();
    }

    public Inference infer() {
        Scan whole = scan(grouping(options.groupBy()), options.skipBadRows() != null);
        scan = whole;
        if (whole.isEmpty()) {
            throw report.refusal(
                    "it has no records to infer a catalog from. If its one row is a record, give --no-header.");
        }
        String sdl = InferredSdl.of(whole, catalogName, report);
        Catalog catalog = CatalogReader.readOne(catalogName + ".graphqls", sdl);
        return new Inference(sdl, catalog, whole.records(), report.takeWarnings());
    }

    /** The file's records as those of any catalog: inferred, edited or written by hand. */
    public Records read(Catalog catalog) {
        Grouping grouping = groupingFor(catalog);
        Context context = new Context(conventions, () -> scanOnce(grouping), report);
        Rows rows = rows(grouping);
        try {
            return new FileRecords(
                    catalog, rows, keyNamed(grouping), new BadRows(options.skipBadRows(), rows.heading()), context);
        } catch (RuntimeException e) {
            rows.close();
            throw e;
        }
    }

    private Scan scanOnce(@Nullable Grouping grouping) {
        if (scan == null) {
            scan = scan(grouping, true);
        }
        return scan;
    }

    private Scan scan(@Nullable Grouping grouping, boolean skipsBadRows) {
        try (Rows rows = rows(grouping)) {
            return Scan.of(
                    rows, new Keys(keyNamed(grouping), report), conventions, source.delimiter(), skipsBadRows, report);
        }
    }

    private @Nullable String keyNamed(@Nullable Grouping grouping) {
        return options.key() != null || grouping == null ? options.key() : grouping.column();
    }

    private Rows rows(@Nullable Grouping grouping) {
        return grouping == null ? source.open() : grouping.fold(source.open(), report);
    }

    private @Nullable Grouping grouping(@Nullable String column) {
        return groupings
                .computeIfAbsent(
                        Optional.ofNullable(column), absent -> Optional.ofNullable(Grouping.of(source, column, report)))
                .orElse(null);
    }

    private @Nullable Grouping groupingFor(Catalog catalog) {
        Field variants = catalog.type()
                .field(Grouping.VARIANTS)
                .filter(Field::isObjectList)
                .orElse(null);
        Grouping grouping = grouping(options.groupBy());
        if (grouping == null && variants != null) {
            String implied = impliedGroup(catalog, variants);
            grouping = implied == null ? null : grouping(implied);
        }
        if (grouping == null) {
            return null;
        }
        List<String> columns = grouping.columns();
        return grouping.placing(
                Columns.usedBy(catalog.fields(), columns),
                Columns.usedBy(variants == null ? List.of() : variants.children(), columns));
    }

    /** A table that has the variants' columns among its own continues a record by repeating its key. */
    private @Nullable String impliedGroup(Catalog catalog, Field variants) {
        try (Rows rows = source.open()) {
            List<String> columns = rows.columns();
            int[] places = Columns.of(catalog.fields(), columns);
            int id = places[catalog.id().position()];
            boolean isFlat = places[variants.position()] < 0
                    && !Columns.usedBy(catalog.fields(), columns)
                            .containsAll(Columns.usedBy(variants.children(), columns));
            return isFlat && id >= 0 ? columns.get(id) : null;
        }
    }

    @Override
    public void close() {
        bytes.close();
    }
}
