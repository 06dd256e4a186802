package org.esgrating.table.read;

import java.util.ArrayList;
import java.util.List;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * The row of a sheet that most likely heads its table.
 *
 * @param known how many of its cells are known headings
 * @param above the first filled cells of each row before it
 * @param failure what stopped the search, if anything did
 */
record Header(
        @Nullable String sheet,
        RowSource source,
        Row row,
        int known,
        List<Row> above,
        @Nullable Refusal failure) {
    private static final int SHOWN_HEADINGS = 8;
    private static final int LONGEST_HEADING = 500;

    static Header find(@Nullable String sheet, RowSource source, Headings headings) {
        List<Row> first = new ArrayList<>();
        Refusal failure = null;
        try {
            source.scan(row -> first.add(shortened(row)) && first.size() < TableLimits.HEADER_DEPTH);
        } catch (Refusal broken) {
            // Under a wrong separator, or on a sheet that is not wanted, it does not matter.
            failure = broken;
        }
        if (first.isEmpty()) {
            return new Header(sheet, source, new Row(0, List.of()), 0, List.of(), failure);
        }
        int best = 0;
        int most = 0;
        for (int i = 0; i < first.size(); i++) {
            int known = countKnown(first.get(i), headings);
            // With nothing known, the guess is for the message: a header may lack its first cell, and titles are
            // narrow.
            int width = first.get(i).filled().size();
            if (known > most || (most == 0 && width > first.get(best).filled().size() + (i > 1 ? 1 : 0))) {
                best = i;
                most = known;
            }
        }
        Row row = best == 0 ? first.get(0) : withMerged(first.get(best), first.get(best - 1), headings);
        List<Row> above = first.subList(0, best).stream()
                .map(title -> new Row(
                        title.number(),
                        title.filled().stream().limit(SHOWN_HEADINGS).toList()))
                .toList();
        return new Header(sheet, source, row, most, above, failure);
    }

    static int countKnown(Row row, Headings headings) {
        return (int) row.cells().stream()
                .filter(cell -> !cell.isEmpty() && headings.knows(cell.text()))
                .count();
    }

    int width() {
        return row.filled().size();
    }

    Refusal notFound(Headings headings) {
        if (failure != null) {
            return failure;
        }
        List<Text> seen = row.filled().stream()
                .limit(SHOWN_HEADINGS)
                .map(cell -> Text.quoted(cell.text()))
                .toList();
        Text found = seen.isEmpty()
                ? new Text("В файле нет заполненных ячеек.", "The file has no filled cells.")
                : Text.of(
                        "%s больше других похожа на заголовок, но в ней: %s%s.",
                        "%s is the most like a header, but it has: %s%s.",
                        new Place(sheet, row.number(), null, "", "").describe(),
                        Text.join(Text.same(", "), seen),
                        width() > SHOWN_HEADINGS ? new Text(" и другие", " and more") : "");
        return new Refusal(
                Refusal.Kind.INVALID,
                FileRefusals.FILE,
                TableCodes.NO_HEADER,
                Text.of(
                        "Не найдена строка заголовков: в первых %s строках нет ни одного известного столбца. %s Ожидаются столбцы: %s.",
                        "No header row was found: the first %s rows have no known column. %s Expected columns: %s.",
                        TableLimits.HEADER_DEPTH,
                        found,
                        headings.expected()));
    }

    /** The first rows of every sheet are held at once, so a long text keeps only its start and its end, where an id may be. */
    private static Row shortened(Row row) {
        List<Cell> cells = new ArrayList<>(row.cells());
        for (Cell cell : row.cells()) {
            String text = cell.text();
            if (text.length() > LONGEST_HEADING) {
                String ends = text.substring(0, LONGEST_HEADING / 2) + "…"
                        + text.substring(text.length() - LONGEST_HEADING / 2);
                cells.set(cell.column(), new Cell(cell.column(), cell.kind(), ends, null));
            }
        }
        return new Row(row.number(), cells);
    }

    /** In a header of two rows, a heading that is merged over both is saved in the upper one. */
    private static Row withMerged(Row lower, Row upper, Headings headings) {
        List<Cell> cells = new ArrayList<>(lower.cells());
        for (Cell cell : upper.filled()) {
            if (upper.number() + 1 == lower.number()
                    && lower.cell(cell.column()).isEmpty()
                    && headings.knows(cell.text())) {
                while (cells.size() <= cell.column()) {
                    cells.add(Cell.empty(cells.size()));
                }
                cells.set(cell.column(), cell);
            }
        }
        return new Row(lower.number(), cells);
    }
}
