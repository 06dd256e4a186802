package org.esgrating.table.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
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
    private final TablePrescan survey;
    private final List<Remark> warnings;

    Table(Header header, Headings headings, ReadOptions options, List<Remark> ofFile) {
        if (header.known() == 0) {
            throw header.notFound(headings);
        }
        this.header = header;
        this.headings = headings;
        this.survey = new TablePrescan(header, headings);
        if (options.rowsKept()) {
            survey.claimRoomForRows();
        }
        survey.marks().settle(options.decimalMark(), header.source().separator());
        this.warnings = new ArrayList<>(ofFile);
        for (Row above : header.above()) {
            if (above.filled().size() > 1
                    && above.filled().stream().anyMatch(cell -> NumberText.parse(cell.text()) != null)) {
                skipped(above, new Text("стоит выше заголовков", "stands above the header"));
            }
        }
        Row units = survey.units();
        if (units != null) {
            skipped(
                    units,
                    new Text(
                            "принята за единицы измерения (числа по ним не пересчитываются)",
                            "was taken for units (no figure is converted by them)"));
        }
        survey.notes()
                .forEach(note -> skipped(
                        note,
                        new Text(
                                "принята за примечание или итог под таблицей",
                                "was taken for a note or a total below the table")));
        survey.unheaded()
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

    /** The cells of the header that are not empty, known or not. */
    public List<Cell> headings() {
        return header.row().filled();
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
        return new Place(sheet(), header.row().number(), heading.letters(), "", heading.text());
    }

    public Place headerPlace() {
        return new Place(sheet(), header.row().number(), null, "", "");
    }

    /** How many rows of data there are. */
    public int size() {
        return survey.rows();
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
            Refusal.ifAny(List.of(new Remark(FileRefusals.FILE, TableCodes.NO_ROWS, cause, headerPlace()).asFault()));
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
        header.source().scan(row -> {
            if (survey.isData(row)) {
                RowReader reader = new RowReader(header, survey.marks(), row);
                if (isShifted(row)) {
                    reader.refuse(
                            "row",
                            -1,
                            TableCodes.EXTRA_CELLS,
                            Text.of(
                                    "Ячеек в строке: %s, а в заголовке: %s, поэтому значения могли сдвинуться. Текст или число с разделителем внутри нужно заключить в кавычки.",
                                    "The row has %s cells and the header %s, so its values may have shifted. A text or a number with the separator in it must be in quotation marks.",
                                    row.cells().size(),
                                    header.row().cells().size()));
                }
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
                && cells.size() > survey.narrowest()
                && IntStream.range(1, expected).anyMatch(i -> isWhole(cells.get(i - 1)) && isWhole(cells.get(i)));
    }

    private static boolean isWhole(Cell cell) {
        return WHOLE.matcher(cell.text()).matches();
    }

    private void skipped(Row row, Text why) {
        Text cause = Text.of(
                "Строка %s %s и не прочитана.",
                "The row %s %s, and was not read.",
                Text.quoted(row.filled().get(0).text()),
                why);
        warnings.add(new Remark("row", TableCodes.SKIPPED_ROW, cause, new Place(sheet(), row.number(), null, "", "")));
    }
}
