package dev.vitrine.files.rows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The records of a table. It reads a few lines ahead, so that it knows the closing ones before it gives them out. */
final class TableRows implements Rows {

    private static final int CLOSING_LINES = 12;

    private final Lines lines;
    private final TableLayout layout;
    private final boolean hasHeader;
    private final Report report;
    private final Deque<Line> ahead;
    private final int width;
    private final boolean omitsTrailingCells;
    private boolean isExhausted;

    private TableRows(Lines lines, boolean hasHeader, Report report) {
        TableSample sample = new TableSample(lines);
        if (sample.lines().isEmpty()) {
            throw report.refusal("it is empty. Check the export that made it.");
        }
        this.lines = lines;
        this.layout = TableLayout.of(sample, hasHeader, lines.delimiter() == 0, report);
        this.hasHeader = hasHeader;
        this.report = report;
        this.ahead = new ArrayDeque<>(layout.body());
        this.width = layout.places().get(layout.places().size() - 1) + 1;
        long shorter = layout.body().stream()
                .filter(line -> line.cells().size() > 1 && line.cells().size() < width)
                .count();
        this.omitsTrailingCells = shorter >= 2 && 5 * shorter >= layout.body().size();
    }

    /** Takes the lines over, and closes them. */
    static TableRows of(Lines lines, boolean hasHeader, Report report) {
        try {
            return new TableRows(lines, hasHeader, report);
        } catch (RuntimeException e) {
            lines.close();
            throw e;
        }
    }

    @Override
    public @Nullable Row next() {
        for (Line line = take(); line != null; line = take()) {
            if (hasHeader && layout.isHeader(line)) {
                RowKinds.leaveOut(line, "repeats the header", report);
            } else if (isComment(line)) {
                RowKinds.leaveOut(line, "is a comment", report);
            } else {
                Row row = rowOf(line);
                if (row != null) {
                    return row;
                }
            }
        }
        return null;
    }

    private boolean isComment(Line line) {
        boolean isShort = lines.delimiter() != 0 && line.cells().size() < width;
        return isShort && line.startsLikeComment() && RowKinds.isRemark(line);
    }

    private @Nullable Line take() {
        while (!isExhausted && ahead.size() <= CLOSING_LINES) {
            Line line = lines.next();
            if (line == null) {
                isExhausted = true;
                dropClosingLines();
            } else if (!line.isBlank()) {
                ahead.add(line);
            }
        }
        return ahead.poll();
    }

    private void dropClosingLines() {
        List<Line> last = new ArrayList<>(ahead);
        int end = last.size();
        // Lone cells are notes only if a blank line, a total or their wording sets them off from the records.
        for (int index = end - 1; index > 0 && index >= last.size() - CLOSING_LINES; index--) {
            Line line = last.get(index);
            boolean isLone = width > 1 && line.filled() == 1 && line.firstText().contains(" ");
            boolean isSetOff = line.number() > last.get(index - 1).number() + 1 && !spansLines(last.get(index - 1));
            if (Totals.isTotal(line, layout.places(), layout.body())
                    || (isLone && (isSetOff || RowKinds.isRemark(line)))) {
                end = index;
            } else if (!isLone) {
                break;
            }
        }
        for (Line line : last.subList(end, last.size())) {
            RowKinds.leaveOut(line, "is a closing total or note", report);
            ahead.removeLast();
        }
    }

    private boolean spansLines(Line line) {
        return lines.delimiter() != 0
                && line.cells().stream()
                        .anyMatch(cell ->
                                cell instanceof String text && text.lines().count() > 1);
    }

    /** The row, or null if the line has only notes beside the table. */
    private @Nullable Row rowOf(Line line) {
        String fault = line.fault() != null || lines.delimiter() == 0 ? line.fault() : misfit(line);
        if (fault != null) {
            return Row.faulty(line.number(), report.at(line.number()) + fault, () -> print(line.cells()));
        }
        List<@Nullable Object> values = isAllInTable(line) ? line.cells() : inTable(line);
        if (!isAllInTable(line) && new Line(0, values, null).isBlank()) {
            return null;
        }
        return new Row(new Entries(layout.columns(), values, line.number()), null, () -> print(values));
    }

    private boolean isAllInTable(Line line) {
        return line.cells().size() == width && layout.places().size() == width;
    }

    /** A delimiter too many or too few moves values into other columns. */
    private @Nullable String misfit(Line line) {
        int cells = line.cells().size();
        int expected = layout.header().cells().size();
        if (cells < width && omitsTrailingCells) {
            report.warn("many rows have fewer cells than the header. Their last columns are read as empty.");
            return null;
        }
        boolean overflows = cells > expected && !new Line(0, line.cells().subList(width, cells), null).isBlank();
        if (cells >= width && !overflows) {
            return null;
        }
        return "the row that starts with " + Report.quoted(line.firstText()) + " has " + cells
                + (cells == 1 ? " cell" : " cells") + ", and the table " + width + ". "
                + (overflows ? "Put quotes around text that holds the delimiter" : "Complete the row")
                + ", or name another delimiter with --delimiter.";
    }

    private List<@Nullable Object> inTable(Line line) {
        List<@Nullable Object> values = new ArrayList<>(layout.places().size());
        for (int place = 0; place < Math.max(width, line.cells().size()); place++) {
            if (place < width && layout.places().get(values.size()) == place) {
                values.add(line.cell(place));
            } else if (line.cell(place) != null) {
                report.warnOfLine(
                        "notes beside the table",
                        line.number(),
                        Report.quoted(line.text(place)) + " stands beside the table, and is left out.");
            }
        }
        return values;
    }

    private String print(List<?> cells) {
        return CsvDialect.print(cells, lines.delimiter() == 0 ? ',' : lines.delimiter());
    }

    @Override
    public List<String> columns() {
        return layout.columns();
    }

    @Override
    public String heading() {
        return hasHeader ? print(layout.columns()) : "";
    }

    @Override
    public void close() {
        lines.close();
    }
}
