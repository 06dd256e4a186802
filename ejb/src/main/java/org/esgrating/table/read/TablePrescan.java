package org.esgrating.table.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.esgrating.capacity.Footprint;
import org.jspecify.annotations.Nullable;

/** A first pass over the rows below a header: where the data ends, and how it writes its numbers. */
final class TablePrescan {
    private static final Pattern NOTE = Pattern.compile(
            "(?iu)[*¹²³]|# |_{3}|\\d\\)|(примечани|источник|прим\\.|сноск|notes?\\b|sources?\\b)\\p{L}*\\s*([:.\\d—–-]|$)");
    private static final int MOST_NOTES = 100;

    private final Header header;
    private final Headings headings;
    private final BitSet numeric = new BitSet();
    private final DecimalMarks marks = new DecimalMarks();
    private final Map<Integer, Place> unheaded = new TreeMap<>();
    private final List<Row> notes = new ArrayList<>();
    private final BitSet skipped = new BitSet();
    private final int width;
    private @Nullable Row units;
    private int rows;
    private long cells;
    private long characters;
    private int lastRow;
    private int narrowest = Integer.MAX_VALUE;

    TablePrescan(Header header, Headings headings) {
        this.header = header;
        this.headings = headings;
        this.width = header.width();
        this.lastRow = header.row().number();
        header.row().filled().forEach(cell -> numeric.set(cell.column(), headings.holdsNumbers(cell.text())));
        header.source().scan(row -> {
            if (row.number() > header.row().number()) {
                visit(row);
            }
            return true;
        });
    }

    int rows() {
        return rows;
    }

    void claimRoomForRows() {
        Footprint.KEPT_ROW.claim(rows);
        Footprint.KEPT_CELL.claim(cells);
        Footprint.KEPT_CHARACTER.claim(characters);
    }

    /** The fewest cells that a row of data has, empty ones included. */
    int narrowest() {
        return narrowest;
    }

    boolean isData(Row row) {
        return row.number() > header.row().number() && row.number() <= lastRow && !skipped.get(row.number());
    }

    DecimalMarks marks() {
        return marks;
    }

    List<Row> notes() {
        return notes;
    }

    @Nullable
    Row units() {
        return units;
    }

    /** The first filled cell of each column that has no heading. */
    Collection<Place> unheaded() {
        return unheaded.values();
    }

    private void visit(Row row) {
        List<Cell> filled = row.filled();
        if (row.number() > 10 * TableLimits.ROWS) {
            throw FileRefusals.tooManyRows();
        }
        if (repeatsHeader(row, filled)) {
            skipped.set(row.number());
        } else if (isUnits(row, filled)) {
            skipped.set(row.number());
            units = row;
        } else if (notes.size() < MOST_NOTES && isNote(row, filled) && row.length() <= TableLimits.CELL_LENGTH) {
            notes.add(row);
        } else {
            // What has data below it was no note.
            notes.forEach(note -> count(note, note.filled()));
            notes.clear();
            count(row, filled);
        }
    }

    private void count(Row row, List<Cell> filled) {
        if (++rows > TableLimits.ROWS) {
            throw FileRefusals.tooManyRows();
        }
        lastRow = row.number();
        cells += filled.size();
        characters += row.length();
        narrowest = Math.min(narrowest, row.cells().size());
        for (Cell cell : filled) {
            if (numeric.get(cell.column()) && cell.kind() == Cell.Kind.TEXT) {
                marks.learnFrom(cell.text());
            } else if (header.row().cell(cell.column()).isEmpty() && !unheaded.containsKey(cell.column())) {
                unheaded.put(cell.column(), new Place(header.sheet(), row.number(), cell.letters(), "", cell.text()));
            }
        }
    }

    /** Files that were joined end to end repeat the header, and some give it in both ids and labels. */
    private boolean repeatsHeader(Row row, List<Cell> filled) {
        if (filled.size() != width) {
            return false;
        }
        return filled.stream()
                        .allMatch(cell -> cell.text()
                                .equalsIgnoreCase(
                                        header.row().cell(cell.column()).text()))
                || (width > 1
                        && row.number() == header.row().number() + 1
                        && Header.countKnown(row, headings) == width);
    }

    /** Statistical tables put the units right below the headings of their figures, and nothing below the others. */
    private boolean isUnits(Row row, List<Cell> filled) {
        if (row.number() != header.row().number() + 1 || numeric.cardinality() == width) {
            return false;
        }
        List<Cell> words = filled.stream().filter(cell -> !cell.hasNoData()).toList();
        return !words.isEmpty()
                && words.stream()
                        .allMatch(cell -> numeric.get(cell.column())
                                && cell.kind() == Cell.Kind.TEXT
                                && cell.text().chars().noneMatch(c -> c >= '0' && c <= '9'));
    }

    private boolean isNote(Row row, List<Cell> filled) {
        String text = filled.get(0).text();
        if (rows > 0 && Spelling.meansTotal(text)) {
            // A company may be called Total, but then its row has more than figures.
            return filled.stream().skip(1).allMatch(cell -> numeric.get(cell.column()) || cell.hasNoData());
        }
        // In a CSV, the commas of a note that nobody quoted split it into a few cells.
        if (filled.size() <= Math.max(1, width / 2) && NOTE.matcher(text).lookingAt()) {
            // A row of data may be called "Source 1" too.
            return filled.stream()
                            .filter(cell -> numeric.get(cell.column()) && NumberText.parse(cell.text()) != null)
                            .count()
                    < 2;
        }
        boolean apart = !notes.isEmpty() || (rows > 0 && row.number() > lastRow + 1);
        return filled.size() == 1 && width > 1 && apart && text.contains(" ");
    }
}
