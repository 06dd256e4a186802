package org.esgrating.table.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.jspecify.annotations.Nullable;

/** A header and the rows of data below it. It has been checked whole, so reading its rows refuses nothing. */
public final class Table {
    private static final Pattern WHOLE = Pattern.compile("-?\\d+");

    private final Header header;
    private final Headings headings;
    private final Layout layout;
    private final List<Remark> warnings;

    Table(Header header, Headings headings, ReadOptions options, List<Remark> ofFile) {
        refuse(header.columns().faults());
        if (header.known() == 0) {
            throw header.notFound(headings);
        }
        this.header = header;
        this.headings = headings;
        this.layout = new Layout(header, headings, options);
        refuse(layout.findings().faults());
        if (options.rowsKept()) {
            layout.claimRoomForRows();
        }
        this.warnings = new ArrayList<>(ofFile);
        warnings.addAll(header.columns().warnings());
        for (Row above : header.above()) {
            if (above.filled().size() > 1 && above.filled().stream().anyMatch(Cell::isFigure)) {
                Text cause = Text.of(
                        "Строка %s %s и не прочитана.",
                        "The row %s %s, and was not read.",
                        Text.quoted(above.filled().get(0).text()),
                        SkipReason.TITLE.label());
                warnings.add(new Remark("row", TableCodes.SKIPPED_ROW, cause, header.place(above.number())));
            }
        }
        warnings.addAll(layout.findings().warnings());
        headings().forEach(this::warnOfScale);
        layout.unheaded()
                .forEach(place -> warnings.add(new Remark(
                        String.valueOf(place.column()),
                        TableCodes.UNKNOWN_COLUMN,
                        new Text(
                                "У столбца нет заголовка, поэтому он не прочитан.",
                                "The column has no heading, so it was not read."),
                        place)));
    }

    /** Null in a CSV. */
    public @Nullable String sheet() {
        return header.sheet();
    }

    /** The texts of the cells above the header. */
    public List<String> titles() {
        return header.above().stream()
                .flatMap(row -> row.filled().stream())
                .map(Cell::text)
                .toList();
    }

    /** A heading for each column that has one, known or not. An assigned column is headed by its field's id. */
    public List<Cell> headings() {
        return header.columns().readAs();
    }

    /** The headings as the user sees them, of the columns that are not read too. */
    public List<Cell> captions() {
        return header.row().filled();
    }

    /** What became of each row, before any is refused. */
    public RowAccount account() {
        return layout.account();
    }

    /**
     * The column that has one of these headings, in any letter case and spacing, or -1, which reads as empty cells.
     *
     * @throws Refusal if two columns do
     */
    public int column(String... names) {
        List<String> wanted = Arrays.stream(names).map(Spelling::fold).toList();
        List<Cell> found = headings().stream()
                .filter(cell -> wanted.contains(
                        Spelling.fold(Spelling.bracketed(cell.text()).orElse(cell.text()))))
                .toList();
        if (found.size() > 1) {
            throw new Refusal(Refusal.Kind.INVALID, List.of(duplicate(names[0], found.get(0), found.get(1))));
        }
        return found.isEmpty() ? -1 : found.get(0).column();
    }

    /** The fault of two columns that mean the same. */
    public Fault duplicate(String id, Cell first, Cell second) {
        Text cause = Text.of(
                "Столбец повторяет столбец %s; оставьте один из них.",
                "The column repeats column %s; keep one of them.", first.letters());
        return new Remark(id, Codes.DUPLICATE, cause, placeOf(second)).asFault();
    }

    /** The place of a heading. */
    public Place placeOf(Cell heading) {
        return header.columns().placeOf(heading.column());
    }

    public Place headerPlace() {
        return header.place(header.row().number());
    }

    /** How many rows of data there are. */
    public int size() {
        return layout.account().used();
    }

    /**
     * For callers to whom a header alone is a mistake.
     *
     * @throws Refusal if there are no rows of data
     */
    public void requireRows() {
        if (size() == 0) {
            Text cause = new Text(
                    "Под заголовками нет ни одной строки с данными.", "There is no row of data below the header.");
            Text passed = account().skippedRows().stream()
                    .filter(each -> each.reason() != SkipReason.TITLE)
                    .limit(3)
                    .map(each -> Text.same(" ").then(each.message()))
                    .reduce(Text.same(""), Text::then);
            refuse(List.of(new Remark(FileRefusals.FILE, TableCodes.NO_ROWS, cause.then(passed), headerPlace())));
        }
    }

    /** All that was not read: unknown columns, notes, other sheets. Every caller shows these to the user. */
    public List<Remark> warnings() {
        return warnings(List.of());
    }

    /** The same, with the nearest of these headings offered for each unknown one. */
    public List<Remark> warnings(Collection<String> suggestions) {
        List<Remark> all = new ArrayList<>();
        for (Cell heading : headings()) {
            if (!headings.knows(heading.text())) {
                Text cause = Text.of(
                        "Столбец не распознан и не прочитан.%s",
                        "The column is not recognised, and was not read.%s",
                        Suggestion.didYouMean(heading.text(), suggestions));
                all.add(new Remark(
                        UserText.excerpt(heading.text()), TableCodes.UNKNOWN_COLUMN, cause, placeOf(heading)));
            }
        }
        all.addAll(warnings);
        return all;
    }

    /** Streams the rows of data in order. It may be called again while the file is open. */
    public void forEach(Consumer<RowReader> consumer) {
        Deque<Row> groups = new ArrayDeque<>();
        header.source().scan(row -> {
            while (!groups.isEmpty() && groups.getFirst().level() >= row.level()) {
                groups.removeFirst();
            }
            if (layout.headsGroup(row)) {
                groups.addFirst(row);
            } else if (layout.isData(row)) {
                RowReader reader = new RowReader(header, layout.marks(), groups.isEmpty() ? row : within(groups, row));
                if (isShifted(row)) {
                    reader.refuse(
                            "row",
                            -1,
                            TableCodes.EXTRA_CELLS,
                            Text.of(
                                    "Ячеек в строке: %s, а в заголовке: %s, поэтому значения могли сдвинуться. Текст или число с разделителем внутри нужно заключить в кавычки.",
                                    "The row has %s {cell|cells} and the header %s, so its values may have shifted. A text or a number with the separator in it must be in quotation marks.",
                                    row.cells().size(),
                                    header.row().cells().size()));
                }
                refuseMergedAnswers(reader);
                consumer.accept(reader);
            }
            return true;
        });
    }

    /** An unquoted separator, as in 73,5, moves every later value of a CSV row under the wrong heading. */
    private boolean isShifted(Row row) {
        int expected = header.row().cells().size();
        List<Cell> cells = row.cells();
        if (header.source().separator() == 0 || cells.size() <= expected) {
            return false;
        }
        if (cells.subList(expected, cells.size()).stream().anyMatch(cell -> !cell.isEmpty())) {
            return true;
        }
        return header.source().separator() == ','
                && cells.size() > layout.narrowest()
                && IntStream.range(1, expected).anyMatch(i -> isWhole(cells.get(i - 1)) && isWhole(cells.get(i)));
    }

    private static boolean isWhole(Cell cell) {
        return WHOLE.matcher(cell.text()).matches();
    }

    /** A value that is merged across two questions does not say which of them it answers. */
    private void refuseMergedAnswers(RowReader reader) {
        Cell owner = null;
        for (Cell cell : reader.row().cells()) {
            if (cell.origin() != Cell.Origin.LEFT) {
                owner = cell;
            } else if (owner != null && !owner.hasNoData() && answerIn(owner).isPresent()) {
                answerIn(cell)
                        .ifPresent(
                                field -> reader.refuse(
                                        field.id(),
                                        cell.column(),
                                        TableCodes.MERGED_CELL,
                                        new Text(
                                                "Ячейка объединена с соседней слева, и неясно, к какому столбцу относится значение. Разъедините ячейки.",
                                                "The cell is merged with the one to its left, so its value may be of either column. Unmerge the cells.")));
            }
        }
    }

    private Optional<TableField> answerIn(Cell cell) {
        return Optional.ofNullable(header.columns().field(cell.column()))
                .filter(field -> field.holdsNumbers() || field.content() == TableField.Content.WORDS);
    }

    /** A report that groups contracts under their borrower may name the borrower only in the group's own row. */
    private Row within(Deque<Row> groups, Row row) {
        List<Cell> cells = new ArrayList<>(row.cells());
        for (Row group : groups) {
            for (Cell cell : group.filled()) {
                TableField field = header.columns().field(cell.column());
                if (field != null
                        && field.identifies().test(cell.text())
                        && (cell.column() >= cells.size()
                                || cells.get(cell.column()).isEmpty())) {
                    Row.put(cells, cell);
                }
            }
        }
        return new Row(row.number(), cells, row.level());
    }

    /** A heading in thousands over a field that is not would make every figure a thousand times too small. */
    private void warnOfScale(Cell heading) {
        TableField field = header.columns().field(heading.column());
        String caption = header.row().cell(heading.column()).text();
        if (field != null
                && field.holdsNumbers()
                && !header.columns().isAssigned(heading.column())
                && !headings.knows(caption)
                && Suggestions.multiplier(caption, field) != null) {
            Text cause = new Text(
                    "В заголовке названы тысячи или миллионы, а числа прочитаны как есть. Пересчитать их можно множителем в разметке.",
                    "The heading speaks of thousands or millions, and the figures were read as they stand. A multiplier in the assignment converts them.");
            warnings.add(new Remark(field.id(), TableCodes.ASSUMED, cause, placeOf(heading)));
        }
    }

    private static void refuse(List<Remark> faults) {
        Refusal.ifAny(faults.stream().map(Remark::asFault).toList());
    }
}
