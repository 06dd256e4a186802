package org.esgrating.table.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.methodology.ranking.CohortFaults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.view.OmitNull;
import org.jspecify.annotations.Nullable;

/**
 * A user's corrections to how a table is read. All that it does not mention is read as usual.
 *
 * @param sheet the one that it is for; if null, those that have its headings
 * @param headerRow the row of the headings, if it is not found by itself
 * @param keep only rows that meet all of these are read
 * @param dataRows rows that are data whatever they look like
 * @param skippedRows rows that are not to be read
 */
public record Assignment(
        @OmitNull @Nullable String sheet,
        @OmitNull @Nullable Integer headerRow,
        List<Column> columns,
        List<Keep> keep,
        List<Integer> dataRows,
        List<Integer> skippedRows) {
    public static final Assignment NONE = new Assignment(null, null, List.of(), List.of(), List.of(), List.of());

    public static final String ID = "assignment";

    private static final int MOST_ROWS = 10_000;
    private static final int MOST_KEPT = 20;
    private static final int LONGEST_TEXT = 2000;
    private static final BigDecimal LEAST_MULTIPLIER = new BigDecimal("0.000000001");
    private static final BigDecimal GREATEST_MULTIPLIER = new BigDecimal("1000000000000");

    /** A column, given by its heading or else by its letters. */
    interface Reference {
        @Nullable
        String heading();

        @Nullable
        String column();
    }

    /**
     * What one column holds.
     *
     * @param to the id of a field or a question; null if the column is not to be read
     */
    public record Column(
            @OmitNull @Nullable String heading,
            @OmitNull @Nullable String column,
            @Nullable String to,
            @OmitNull @Nullable BigDecimal multiplier)
            implements Reference {}

    /** The value that a row must have in a column. */
    public record Keep(
            @OmitNull @Nullable String heading,
            @OmitNull @Nullable String column,
            String value) implements Reference {
        /** Whether it is about the column that this cell heads. */
        public boolean names(Cell caption) {
            if (heading == null) {
                return caption.letters().equals(column);
            }
            String whole = Spelling.fold(caption.text());
            return whole.equals(Spelling.fold(heading)) || whole.endsWith(":" + Spelling.fold(heading));
        }

        /** A number may be written in any way, and a year also matches a date in it. */
        boolean isMetBy(Cell cell) {
            return cell.text().equals(value)
                    || plain(cell.text()).equals(plain(value))
                    || (cell.kind() == Cell.Kind.DATE && cell.text().startsWith(value + "-"));
        }

        private static String plain(String text) {
            return Spelling.fold(text).replace(',', '.').replaceFirst("\\.0+$", "");
        }
    }

    /**
     * Checks all that can be checked without a file.
     *
     * @throws Refusal with every fault
     */
    public Assignment checked() {
        CohortFaults.limit(ID + ".columns", columns.size(), TableLimits.COLUMNS);
        CohortFaults.limit(ID + ".keep", keep.size(), MOST_KEPT);
        CohortFaults.limit(ID + ".dataRows", dataRows.size(), MOST_ROWS);
        CohortFaults.limit(ID + ".skippedRows", skippedRows.size(), MOST_ROWS);
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            String path = ID + ".columns[" + i + "]";
            check(path, columns.get(i), columns.get(i).to(), faults);
            BigDecimal by = columns.get(i).multiplier();
            if (by != null && (by.compareTo(LEAST_MULTIPLIER) < 0 || by.compareTo(GREATEST_MULTIPLIER) > 0)) {
                Text message = Text.of(
                        "Указан множитель %s, а допускается от %s до %s.",
                        "The multiplier %s was given, but it takes %s to %s.",
                        Decimals.text(by),
                        Decimals.text(LEAST_MULTIPLIER),
                        Decimals.text(GREATEST_MULTIPLIER));
                faults.add(new Fault(path + ".multiplier", Codes.OUT_OF_RANGE, message));
            }
        }
        for (int i = 0; i < keep.size(); i++) {
            check(ID + ".keep[" + i + "]", keep.get(i), keep.get(i).value(), faults);
        }
        dataRows.stream()
                .filter(Set.copyOf(skippedRows)::contains)
                .findFirst()
                .ifPresent(row -> faults.add(new Fault(
                        ID + ".dataRows",
                        Codes.CONTRADICTION,
                        Text.of(
                                "Строка %s отмечена и как данные, и как пропускаемая; оставьте одно.",
                                "Row %s is marked both as data and as skipped; keep one mark.", row))));
        Refusal.ifAny(faults);
        return this;
    }

    private static void check(String path, Reference reference, @Nullable String value, List<Fault> faults) {
        if ((reference.heading() == null) == (reference.column() == null)) {
            faults.add(new Fault(
                    path,
                    Codes.REQUIRED,
                    new Text(
                            "Укажите столбец одним способом: заголовком (heading) или буквой (column).",
                            "Name the column in one way: by its heading, or by its letter in column.")));
        }
        Stream.of(reference.heading(), reference.column(), value)
                .flatMap(Stream::ofNullable)
                .forEach(text -> UserText.check(path, text, LONGEST_TEXT).ifPresent(faults::add));
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    /** Whether it names rows or letters, which mean something on one sheet only. */
    boolean isPositional() {
        return headerRow != null
                || !dataRows.isEmpty()
                || !skippedRows.isEmpty()
                || references().anyMatch(each -> each.heading() == null);
    }

    /** Those that a file must have. A column that is only left unread may be absent. */
    Set<String> foldedHeadings() {
        return references()
                .filter(each -> !(each instanceof Column column && column.to == null))
                .flatMap(each -> Stream.ofNullable(each.heading()))
                .map(Spelling::fold)
                .collect(Collectors.toSet());
    }

    private Stream<Reference> references() {
        return Stream.concat(columns.stream(), keep.stream());
    }
}
