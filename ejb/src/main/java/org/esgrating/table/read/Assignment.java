package org.esgrating.table.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.view.Doc;
import org.esgrating.view.OmitNull;
import org.esgrating.view.SchemaName;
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
@Doc("A user's corrections to how a table is read. Every field may be left out.")
@SchemaName("TableAssignment")
public record Assignment(
        @OmitNull @Nullable String sheet,
        @OmitNull @Nullable Integer headerRow,
        List<Column> columns,
        List<Keep> keep,
        List<Integer> dataRows,
        List<Integer> skippedRows) {
    public static final Assignment NONE = new Assignment(null, null, List.of(), List.of(), List.of(), List.of());

    static final String ID = "assignment";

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
    @SchemaName("TableAssignedColumn")
    public record Column(
            @OmitNull @Nullable String heading,
            @OmitNull @Nullable String column,
            @Nullable String to,
            @OmitNull @Nullable BigDecimal multiplier)
            implements Reference {}

    /** The value that a row must have in a column. */
    @SchemaName("TableKeptValue")
    public record Keep(
            @OmitNull @Nullable String heading,
            @OmitNull @Nullable String column,
            String value) implements Reference {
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

    /** The same without what holds only for one file: its sheet and its rows. */
    public Assignment reusable() {
        return new Assignment(null, null, columns, keep, List.of(), List.of());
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

    Set<String> foldedHeadings() {
        return references()
                .flatMap(each -> Stream.ofNullable(each.heading()))
                .map(Spelling::fold)
                .collect(Collectors.toSet());
    }

    private Stream<Reference> references() {
        return Stream.concat(columns.stream(), keep.stream());
    }
}
