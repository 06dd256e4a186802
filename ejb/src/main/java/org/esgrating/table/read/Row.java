package org.esgrating.table.read;

import java.util.List;

/**
 * One row of a sheet.
 *
 * @param number as a spreadsheet shows it, counted from 1
 * @param level in the workbook's outline; 0 outside any group
 */
public record Row(int number, List<Cell> cells, int level) {
    public Row(int number, List<Cell> cells) {
        this(number, cells, 0);
    }

    /** Puts a cell in its column of a row that is being built. */
    static void put(List<Cell> cells, Cell cell) {
        if (cell.column() >= TableLimits.COLUMNS) {
            throw FileRefusals.tooManyColumns();
        }
        while (cells.size() <= cell.column()) {
            cells.add(Cell.empty(cells.size()));
        }
        cells.set(cell.column(), cell);
    }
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
        for (Cell cell : cells) {
            if (!cell.isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
