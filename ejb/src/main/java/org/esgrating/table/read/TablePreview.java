package org.esgrating.table.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.view.Doc;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

/**
 * How a table's columns and first rows are understood. It is made even for a table that is then refused.
 *
 * @param sheets all that could be read; none in a CSV
 * @param columns the first 200 that are not empty
 * @param rows the first few below the header, and the first that are used, skipped or in doubt further down
 * @param fields all that a column can be assigned to
 * @param errors why the table cannot be read so, apart from the faults of single cells
 */
@Doc("How a table's columns and first rows are understood.")
public record TablePreview(
        List<String> sheets,
        @Nullable String sheet,
        int headerRow,
        List<Column> columns,
        List<Line> rows,
        List<Target> fields,
        RowAccount rowAccount,
        List<Fault> errors) {
    private static final int FIRST_ROWS = 8;
    private static final int MOST_OTHERS = 20;
    private static final int MOST_COLUMNS = 200;
    private static final int MOST_CELLS = 2000;
    private static final int LONGEST_CELL = 60;

    /**
     * One column.
     *
     * @param readAs the id of the field or question that it holds; null if it is not read
     * @param assigned whether the assignment says so
     * @param suggestion what an unread column likely holds
     */
    @SchemaName("TablePreviewColumn")
    public record Column(
            String column,
            String heading,
            @Nullable String readAs,
            boolean assigned,
            @Nullable BigDecimal multiplier,
            @Nullable String suggestion,
            @Nullable BigDecimal suggestedMultiplier) {}

    /**
     * One row.
     *
     * @param skipped null for a row of data
     * @param cells one for each column; in a row of data, a number is given as it is understood
     */
    @SchemaName("TablePreviewRow")
    public record Line(int row, @Nullable SkipReason skipped, List<String> cells) {}

    /** A field or a question. */
    @SchemaName("TablePreviewField")
    public record Target(String id, Text label, boolean numeric) {}

    static TablePreview of(List<String> sheets, Header header, Headings headings, ReadOptions options) {
        Refusal failure = header.failure();
        if (failure != null && header.known() == 0) {
            throw failure;
        }
        Layout layout = new Layout(header, headings, options);
        List<Remark> faults = Stream.concat(header.columns().faults().stream(), layout.findings().faults().stream())
                .toList();
        List<Row> shown = shown(header, layout, faults);
        Map<Integer, TableField> suggested = Suggestions.of(
                header,
                headings,
                column -> shown.stream()
                        .anyMatch(row -> layout.isData(row) && row.cell(column).isFigure()));
        List<Integer> numbers = IntStream.range(0, header.columns().size())
                .filter(column -> !header.row().cell(column).isEmpty()
                        || shown.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .limit(MOST_COLUMNS)
                .boxed()
                .toList();
        return new TablePreview(
                sheets,
                header.sheet(),
                header.row().number(),
                numbers.stream()
                        .map(column -> column(header, column, suggested.get(column)))
                        .toList(),
                shown.stream()
                        .limit(MOST_CELLS / Math.max(1, numbers.size()))
                        .map(row -> line(header, layout, row, numbers))
                        .toList(),
                headings.fields().stream()
                        .map(field -> new Target(field.id(), field.label(), field.holdsNumbers()))
                        .toList(),
                layout.account(),
                faults.stream().map(Remark::asFault).toList());
    }

    private static List<Row> shown(Header header, Layout layout, List<Remark> faults) {
        Assignment assignment = header.columns().assignment();
        NavigableSet<Integer> others = Stream.of(
                        faults.stream()
                                .flatMap(fault -> Stream.ofNullable(fault.place()))
                                .map(Place::row),
                        assignment.dataRows().stream(),
                        assignment.skippedRows().stream(),
                        layout.account().skippedRows().stream()
                                .filter(each -> each.reason().isJudged())
                                .map(RowAccount.Skipped::row))
                .flatMap(numbers -> numbers.limit(MOST_OTHERS))
                .collect(Collectors.toCollection(TreeSet::new));
        List<Row> shown = new ArrayList<>();
        AtomicInteger used = new AtomicInteger();
        header.source().scan(row -> {
            if (row.number() > header.row().number()
                    && ((layout.isData(row) ? used.getAndIncrement() < FIRST_ROWS : shown.size() < 2)
                            || others.contains(row.number()))) {
                shown.add(row);
            }
            return used.get() < FIRST_ROWS || others.higher(row.number()) != null;
        });
        return shown;
    }

    private static Column column(Header header, int number, @Nullable TableField suggested) {
        TableField field = header.columns().field(number);
        String heading = header.row().cell(number).text();
        return new Column(
                Cell.letters(number),
                heading,
                field == null ? null : field.id(),
                header.columns().isAssigned(number),
                header.columns().multiplier(number),
                suggested == null ? null : suggested.id(),
                suggested == null ? null : Suggestions.multiplier(heading, suggested));
    }

    private static Line line(Header header, Layout layout, Row row, List<Integer> numbers) {
        RowReader reader = new RowReader(header, layout.marks(), row);
        SkipReason reason = layout.account().skippedRows().stream()
                .filter(each -> each.row() <= row.number() && row.number() <= each.lastRow())
                .map(RowAccount.Skipped::reason)
                .findFirst()
                .orElse(layout.isData(row) ? null : SkipReason.FILTERED);
        List<String> cells = new ArrayList<>();
        for (int column : numbers) {
            TableField field = header.columns().field(column);
            BigDecimal number =
                    reason == null && field != null && field.holdsNumbers() ? reader.anyNumber(column) : null;
            String text = number == null ? UserText.excerpt(row.cell(column).text()) : number.toPlainString();
            cells.add(text.length() > LONGEST_CELL ? UserText.printable(text.substring(0, LONGEST_CELL)) + "…" : text);
        }
        return new Line(row.number(), reason, cells);
    }
}
