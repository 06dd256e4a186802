package org.esgrating.table.read;

import java.util.List;

/**
 * One row of a sheet.
 *
 * @param number as a spreadsheet shows it, counted from 1
 */
public record Row(int number, List<Cell> cells) {
    /** The cell of a column; an empty one if the row has no such column. */
    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.empty(column);
    }

    /** The cells that are not empty. */
    public List<Cell> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** How many characters its cells hold. */
    public int length() {
        return cells.stream().mapToInt(cell -> cell.text().length()).sum();
    }

    boolean isEmpty() {
        return cells.stream().allMatch(Cell::isEmpty);
    }
}
