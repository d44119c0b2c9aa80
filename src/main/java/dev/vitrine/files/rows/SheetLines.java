package dev.vitrine.files.rows;

import dev.vitrine.catalog.Refusal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** Streams the rows of one sheet. */
final class SheetLines implements Lines {

    /** About what a cell takes in a packed workbook. The library does not tell how far it has read. */
    private static final int BYTES_PER_CELL = 6;

    private final Bytes bytes;
    private final Report report;
    private final ReadableWorkbook workbook;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final SheetCells cells;
    private long cellsRead;

    SheetLines(Bytes bytes, int sheet, Report report) {
        this.bytes = bytes;
        this.report = report;
        try {
            workbook = new ReadableWorkbook(bytes.path().toFile(), new ReadingOptions(true, false));
        } catch (IOException | RuntimeException e) {
            throw damaged(e, report);
        }
        try {
            rows = workbook.getSheet(sheet).orElseThrow().openStream().iterator();
        } catch (IOException | RuntimeException e) {
            Bytes.release(workbook);
            throw damaged(e, report);
        }
        cells = new SheetCells(workbook.isDate1904());
    }

    /** The library reports damage with many kinds of exception. */
    static Refusal damaged(Exception cause, Report report) {
        if ("Unknown cell type : d".equals(cause.getMessage())) {
            return report.refusal(
                    "it has the date cells of Strict Open XML. Save it as an ordinary Excel workbook, or as CSV.",
                    cause);
        }
        return report.refusal("it is not a sound xlsx workbook. Open it and save it again, as xlsx or CSV.", cause);
    }

    @Override
    public @Nullable Line next() {
        try {
            if (!rows.hasNext()) {
                bytes.moveTo(bytes.size());
                return null;
            }
            return lineOf(rows.next());
        } catch (RuntimeException e) {
            throw damaged(e, report);
        }
    }

    private Line lineOf(org.dhatim.fastexcel.reader.Row row) {
        List<@Nullable Object> values = new ArrayList<>(row.getCellCount());
        for (Cell cell : row) {
            values.add(cell == null ? null : cells.valueOf(cell));
            if (cell != null && SheetCells.isUncalculated(cell)) {
                report.warnOfLine(
                        "formulas without a value",
                        row.getRowNum(),
                        "the formula in " + cell.getAddress()
                                + " has no saved value, and is read as empty. Open the workbook and save it again.");
            }
        }
        cellsRead += row.getPhysicalCellCount();
        bytes.moveTo(Math.min(cellsRead * BYTES_PER_CELL, bytes.size() * 99 / 100));
        return new Line(row.getRowNum(), values, null);
    }

    @Override
    public void close() {
        Bytes.release(workbook);
    }
}
