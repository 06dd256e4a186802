package org.esgrating.table.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.esgrating.scoring.Refusal;
import org.jspecify.annotations.Nullable;

/** Finds the rows of a sheet that most likely head its table. */
final class HeaderSearch {
    private static final int MOST_ROWS = 4;
    private static final int LONGEST_HEADING = 500;
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d");

    private final Headings headings;
    private final Set<String> assigned;

    private HeaderSearch(Headings headings, Assignment assignment) {
        this.headings = headings;
        this.assigned = assignment.foldedHeadings();
    }

    static Header find(@Nullable String sheet, RowSource source, Headings headings, Assignment assignment) {
        List<Row> first = new ArrayList<>();
        Refusal failure = null;
        try {
            source.scan(row -> first.add(shortened(row)) && first.size() < TableLimits.HEADER_DEPTH);
        } catch (Refusal broken) {
            // Under a wrong separator, or on a sheet that is not wanted, it does not matter.
            failure = broken;
        }
        if (first.isEmpty()) {
            first.add(new Row(0, List.of()));
        }
        HeaderSearch search = new HeaderSearch(headings, assignment);
        int top = search.likeliest(first, assignment.headerRow());
        int bottom = top;
        while (bottom - top + 1 < MOST_ROWS && top > 0 && search.beginsAbove(first.get(top - 1), first.get(top))) {
            top--;
        }
        while (bottom - top + 1 < MOST_ROWS
                && bottom + 1 < first.size()
                && !assignment.dataRows().contains(first.get(bottom + 1).number())
                && search.goesOnBelow(withGapsFilled(first.get(bottom), first.get(top)), first.get(bottom + 1))) {
            bottom++;
        }
        List<Row> rows = List.copyOf(first.subList(top, bottom + 1));
        List<Row> above = first.subList(0, top).stream()
                .map(title -> new Row(
                        title.number(),
                        title.filled().stream().limit(Header.SHOWN_HEADINGS).toList()))
                .toList();
        return new Header(sheet, source, rows, new HeaderColumns(sheet, rows, headings, assignment), above, failure);
    }

    private int likeliest(List<Row> first, @Nullable Integer stated) {
        int best = 0;
        int most = 0;
        for (int i = 0; i < first.size(); i++) {
            if (stated != null && stated == first.get(i).number()) {
                return i;
            }
            List<Cell> filled = first.get(i).filled();
            int weight = weight(first.get(i));
            // With little known, width decides: a header may lack its first cell, and titles are narrow.
            boolean wider = filled.size() > first.get(best).filled().size() + (i > 1 && most == 0 ? 1 : 0);
            if (weight > most || (weight == most && most < 2 && wider)) {
                best = i;
                most = weight;
            }
        }
        return firstOfSeveral(first, best, most);
    }

    /** A header with data below it comes before a better one further down, which is then the second header. */
    private int firstOfSeveral(List<Row> first, int best, int most) {
        for (int i = 0; i < best; i++) {
            int weight = weight(first.get(i))
                    + (i > 0 && beginsAbove(first.get(i - 1), first.get(i)) ? weight(first.get(i - 1)) : 0);
            if (weight > 2
                    && 2 * weight >= most
                    && first.get(i).filled().stream().noneMatch(Cell::isFigure)
                    && first.subList(i + 1, best).stream()
                            .anyMatch(row -> row.filled().stream().anyMatch(Cell::isFigure))) {
                return i;
            }
        }
        return best;
    }

    private int weight(Row row) {
        return row.filled().stream()
                .mapToInt(cell ->
                        knows(cell) ? 2 : headings.resembled(cell.text()).isPresent() ? 1 : 0)
                .sum();
    }

    /** Whether the lower row holds headings under those of the upper one, and is no row of data or of units. */
    private boolean goesOnBelow(Row upper, Row lower) {
        if (upper.number() + 1 != lower.number() || areMerged(lower)) {
            return areMerged(lower);
        }
        List<Cell> filled = lower.filled();
        if (filled.stream()
                .anyMatch(cell -> cell.isFigure() && !YEAR.matcher(cell.text()).matches())) {
            return false;
        }
        boolean knownInGap =
                filled.stream().anyMatch(cell -> upper.cell(cell.column()).isEmpty() && knows(cell));
        boolean underSpan = lower.cell(upper.filled().get(0).column()).isEmpty()
                && upper.filled().stream().anyMatch(cell -> HeaderColumns.spans(cell, upper, lower));
        return knownInGap || underSpan;
    }

    private boolean beginsAbove(Row upper, Row lower) {
        return areMerged(lower)
                || (upper.number() + 1 == lower.number()
                        && upper.filled().stream()
                                .filter(this::knows)
                                .anyMatch(cell -> lower.cell(cell.column()).isEmpty()
                                        || (upper.filled().size() > 1 && HeaderColumns.spans(cell, upper, lower))));
    }

    /** A CSV has a heading that was merged over two rows only in the upper one. */
    private static Row withGapsFilled(Row row, Row above) {
        List<Cell> cells = new ArrayList<>(row.cells());
        above.filled().stream()
                .filter(cell -> row.cell(cell.column()).isEmpty())
                .forEach(cell -> Row.put(cells, cell));
        return new Row(row.number(), cells);
    }

    private static boolean areMerged(Row lower) {
        return lower.filled().stream().anyMatch(cell -> cell.origin() == Cell.Origin.ABOVE);
    }

    private boolean knows(Cell cell) {
        return headings.knows(cell.text())
                || headings.knows(Footnotes.without(cell.text()))
                || (!assigned.isEmpty() && assigned.contains(Spelling.fold(cell.text())));
    }

    /** The first rows of every sheet are held at once, so a long text keeps only its start and its end, where an id may be. */
    private static Row shortened(Row row) {
        List<Cell> cells = new ArrayList<>(row.cells());
        for (Cell cell : row.cells()) {
            String text = cell.text();
            if (text.length() > LONGEST_HEADING) {
                String ends = text.substring(0, LONGEST_HEADING / 2) + "…"
                        + text.substring(text.length() - LONGEST_HEADING / 2);
                cells.set(cell.column(), new Cell(cell.column(), cell.kind(), ends, null, cell.origin()));
            }
        }
        return new Row(row.number(), cells);
    }
}
