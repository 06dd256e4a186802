package org.esgrating.table.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Cells that a workbook shows as one. Rows are counted from 1 and columns from 0; both ends belong to it. */
record MergedRange(int top, int bottom, int left, int right) {
    /** Of an address such as B2:C3. */
    static MergedRange of(String address) {
        String from = address.substring(0, address.contains(":") ? address.indexOf(':') : address.length());
        String to = address.substring(address.indexOf(':') + 1);
        return new MergedRange(rowOf(from), rowOf(to), Cell.columnOf(from), Cell.columnOf(to));
    }

    /**
     * Shows the visitor rows as the user sees them: a merged value stands in every row that it covers, and what is
     * hidden under it is gone.
     *
     * @param ranges in the order of their top rows
     */
    static Predicate<Row> applying(List<MergedRange> ranges, Predicate<Row> visitor) {
        record Open(MergedRange range, Cell value) {}
        Deque<MergedRange> ahead = new ArrayDeque<>(ranges);
        // By left column, so that overlapping ranges of a damaged file cannot pile up.
        NavigableMap<Integer, Open> open = new TreeMap<>();
        return row -> {
            while (!ahead.isEmpty() && ahead.getFirst().top <= row.number()) {
                MergedRange range = ahead.removeFirst();
                if (range.left >= 0 && range.left < TableLimits.COLUMNS && range.bottom >= row.number()) {
                    Cell value = range.top == row.number() ? row.cell(range.left) : Cell.empty(range.left);
                    open.put(range.left, new Open(range, value));
                }
            }
            open.values().removeIf(each -> each.range.bottom < row.number());
            if (open.isEmpty()) {
                return visitor.test(row);
            }
            List<Cell> cells = new ArrayList<>(row.cells());
            int column = 0;
            for (Open each : open.values()) {
                if (each.range.top < row.number()) {
                    Row.put(cells, each.value.from(Cell.Origin.ABOVE));
                }
                column = Math.max(column, each.range.left + 1);
                for (; column <= Math.min(each.range.right, TableLimits.COLUMNS - 1); column++) {
                    Row.put(cells, Cell.empty(column).from(Cell.Origin.LEFT));
                }
            }
            boolean addsNothing = cells.stream().allMatch(cell -> cell.isEmpty() || cell.origin() == Cell.Origin.ABOVE);
            return addsNothing || visitor.test(new Row(row.number(), cells, row.level()));
        };
    }

    private static int rowOf(String address) {
        return Integer.parseInt(address.replaceAll("\\D", ""));
    }
}
