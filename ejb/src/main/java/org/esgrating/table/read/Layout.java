package org.esgrating.table.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.esgrating.capacity.Footprint;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.jspecify.annotations.Nullable;

/** The role of every row below a header, and how the table writes its numbers. It is found before any row is used. */
final class Layout {
    private static final int MOST_ROWS_BESIDES_DATA = 50_000;

    /** A row this wide that counts up from 1 is hardly data, whatever the next one holds. */
    private static final int SURELY_NUMBERED = 5;

    private final Header header;
    private final Headings headings;
    private final RowInspector inspector;
    private final Findings findings;
    private final Set<Integer> markedData;
    private final Set<Integer> markedSkipped;
    private final DecimalMarks marks = new DecimalMarks();
    private final Map<Integer, Place> unheaded = new TreeMap<>();
    private final Map<Integer, String> captions = new HashMap<>();
    private final List<RowOutline> rows = new ArrayList<>();
    private final BitSet data = new BitSet();
    private final List<RowAccount.Skipped> skipped = new ArrayList<>();
    private final RowAccount account;
    private BitSet groups = new BitSet();

    /** The texts of rows that a printed report repeats on each page. */
    private final Map<List<String>, SkipReason> repeated = new HashMap<>();

    private @Nullable Row numbering;
    private int numberingIndex;
    private boolean started;
    private long cells;
    private long characters;
    private int narrowest = Integer.MAX_VALUE;

    Layout(Header header, Headings headings, ReadOptions options) {
        this.header = header;
        this.headings = headings;
        this.inspector = new RowInspector(header);
        this.findings = new Findings(header);
        this.markedData = Set.copyOf(header.columns().assignment().dataRows());
        this.markedSkipped = Set.copyOf(header.columns().assignment().skippedRows());
        header.above().forEach(row -> repeated.put(texts(row), SkipReason.REPEATED_HEADER));
        header.rows().forEach(row -> repeated.put(texts(row), SkipReason.REPEATED_HEADER));
        header.source().scan(row -> {
            if (row.number() > header.row().number()) {
                visit(row);
            }
            return true;
        });
        marks.settle(options.decimalMark(), header.source().separator());
        if (headings.listsSubjects()) {
            new TextRows(rows, findings).decide();
            groups = TotalRows.decide(header, rows, marks, findings);
        } else {
            TextRows.decideInForm(rows);
        }
        this.account = count();
        rows.clear();
        captions.clear();
    }

    RowAccount account() {
        return account;
    }

    Findings findings() {
        return findings;
    }

    DecimalMarks marks() {
        return marks;
    }

    boolean isData(Row row) {
        return data.get(row.number());
    }

    /** Whether it is a total above its group, whose identifier holds for the rows of the group that have none. */
    boolean headsGroup(Row row) {
        return groups.get(row.number());
    }

    /** The fewest cells that a row of data has, empty ones included. */
    int narrowest() {
        return narrowest;
    }

    void claimRoomForRows() {
        Footprint.KEPT_ROW.claim(account.used());
        Footprint.KEPT_CELL.claim(cells);
        Footprint.KEPT_CHARACTER.claim(characters);
    }

    /** The first filled cell of each column that has no heading. */
    Collection<Place> unheaded() {
        return unheaded.values();
    }

    private void visit(Row row) {
        if (rows.size() == TableLimits.ROWS + MOST_ROWS_BESIDES_DATA) {
            throw FileRefusals.tooManyRows();
        }
        RowOutline outline = inspector.outline(row);
        outline.settled = markedData.contains(row.number());
        outline.filteredOut = !outline.settled && !header.columns().keeps(row);
        if (!outline.settled) {
            outline.skip = markedSkipped.contains(row.number()) ? SkipReason.EXCLUDED : ownReason(row, outline);
        }
        if (outline.skip == null) {
            settleNumbering(row, outline);
            learnFrom(row, outline);
        }
        rows.add(outline);
        boolean plain = outline.skip == null && outline.hasFigures && outline.caption == RowOutline.Caption.NONE;
        if (!plain && !outline.isIdentified() && captions.size() < 5 * Findings.MOST) {
            captions.put(row.number(), UserText.excerpt(row.filled().get(0).text()));
        }
    }

    /** What the row shows by itself, with no look at the rows of data. */
    private @Nullable SkipReason ownReason(Row row, RowOutline outline) {
        if (outline.isIdentified()) {
            return null;
        }
        if (RowInspector.hasNoContent(row)) {
            return SkipReason.NO_CONTENT;
        }
        boolean afterHeader = !rows.isEmpty() && rows.get(rows.size() - 1).skip != null;
        SkipReason again = outline.hasFigures && !afterHeader ? null : repeated.get(texts(row));
        if (again != null || (!outline.hasFigures && isHeader(row))) {
            return again == null ? SkipReason.REPEATED_HEADER : again;
        }
        if (started || !headings.listsSubjects()) {
            return null;
        }
        SkipReason reason = inspector.isUnits(row)
                ? SkipReason.UNITS
                : inspector.numberedColumns(row) >= SURELY_NUMBERED && isCountedFromOne(row)
                        ? SkipReason.COLUMN_NUMBERS
                        : null;
        if (reason != null) {
            repeated.put(texts(row), reason);
        }
        return reason;
    }

    private static boolean isCountedFromOne(Row row) {
        List<Cell> filled = row.filled();
        return IntStream.range(0, filled.size())
                .allMatch(i -> filled.get(i).text().equals(String.valueOf(i + 1)));
    }

    /** A short row of 1, 2, 3 may be data; the row after it shows whether it is. */
    private void settleNumbering(Row row, RowOutline outline) {
        Row numbers = numbering;
        if (numbers != null && inspector.differsInKind(numbers, row)) {
            rows.get(numberingIndex).skip = SkipReason.COLUMN_NUMBERS;
            repeated.put(texts(numbers), SkipReason.COLUMN_NUMBERS);
        }
        if (outline.look == RowOutline.Look.DATA) {
            numbering = null;
        }
        if (!started && numbers == null && outline.isOpen() && inspector.numberedColumns(row) > 1) {
            numbering = row;
            numberingIndex = rows.size();
        } else {
            started = true;
        }
    }

    /**
     * Files that were joined end to end repeat the header, and some give it in both ids and labels. One that has its
     * columns in another order would put every figure below it under the wrong question.
     */
    private boolean isHeader(Row row) {
        List<Cell> filled = row.filled();
        List<Cell> known =
                filled.stream().filter(cell -> headings.knows(cell.text())).toList();
        if (known.size() < 2
                || 2 * known.size() < filled.size()
                || !(headings.listsSubjects() || known.size() == header.width())) {
            return false;
        }
        known.stream()
                .filter(cell -> !header.columns().isAssigned(cell.column()))
                .filter(cell -> !headings.field(cell.text())
                        .map(TableField::id)
                        .equals(Optional.ofNullable(header.columns().field(cell.column()))
                                .map(TableField::id)))
                .findFirst()
                .ifPresent(cell -> findings.refuse(new Remark(
                        "row",
                        TableCodes.SECOND_HEADER,
                        Text.of(
                                "Здесь начинается второй заголовок, и столбцы в нём стоят иначе, чем в строке %s. Приведите столбцы к одному порядку или отправьте таблицы по отдельности.",
                                "A second header starts here, and its columns are not in the order of row %s. Put the columns in one order, or send the tables apart.",
                                header.row().number()),
                        place(row, cell))));
        return true;
    }

    private void learnFrom(Row row, RowOutline outline) {
        narrowest = outline.look == RowOutline.Look.DATA
                ? Math.min(narrowest, row.cells().size())
                : narrowest;
        for (Cell cell : row.cells()) {
            if (cell.isEmpty()) {
                continue;
            }
            cells++;
            characters += cell.text().length();
            if (inspector.holdsNumbers(cell.column()) && cell.kind() == Cell.Kind.TEXT) {
                marks.learnFrom(cell.text());
            } else if (header.row().cell(cell.column()).isEmpty()
                    && outline.look == RowOutline.Look.DATA
                    && !header.columns().isAssigned(cell.column())
                    && !unheaded.containsKey(cell.column())) {
                unheaded.put(cell.column(), place(row, cell));
                refuseIfCovered(cell.column());
            }
        }
    }

    /** A heading that is merged over two columns of numbers does not say which it means. */
    private void refuseIfCovered(int column) {
        int owner = column;
        while (header.row().cell(owner).origin() == Cell.Origin.LEFT) {
            owner--;
        }
        TableField field = header.columns().field(owner);
        if (field != null && field.holdsNumbers() && !header.columns().isAssigned(owner)) {
            findings.refuse(
                    header.columns().covering(field, header.row().cell(owner).text(), List.of(owner, column)));
        }
    }

    private RowAccount count() {
        header.above().forEach(title -> list(title.number(), SkipReason.TITLE, title.number() > 1));
        SkipReason before = null;
        for (RowOutline row : rows) {
            SkipReason reason = row.skip == null && row.filteredOut ? SkipReason.FILTERED : row.skip;
            if (reason == null) {
                data.set(row.number);
            } else {
                list(row.number, reason, reason == before);
                warnOf(row, reason);
            }
            before = reason;
        }
        int used = data.cardinality();
        if (used > TableLimits.ROWS) {
            throw FileRefusals.tooManyRows();
        }
        int passed = header.above().size() + rows.size() - used;
        return new RowAccount(
                header.rows().size() + used + passed, header.rows().size(), used, passed, 0, skipped);
    }

    private void list(int number, SkipReason reason, boolean goesOn) {
        int last = skipped.size() - 1;
        if (goesOn && last >= 0 && !reason.isJudged() && skipped.size() < RowAccount.MOST_LISTED) {
            skipped.set(
                    last,
                    new RowAccount.Skipped(header.sheet(), skipped.get(last).row(), number, reason));
        } else if (skipped.size() < RowAccount.MOST_LISTED) {
            skipped.add(new RowAccount.Skipped(header.sheet(), number, number, reason));
        }
    }

    private void warnOf(RowOutline row, SkipReason reason) {
        if (reason.isJudged()) {
            String caption = captions.get(row.number);
            Text named = caption == null ? Text.same("") : Text.quoted(caption).then(Text.same(" "));
            findings.warn(
                    row,
                    TableCodes.SKIPPED_ROW,
                    Text.of("Строка %s%s и не прочитана.", "The row %s%s, and was not read.", named, reason.label()));
        }
    }

    private Place place(Row row, Cell cell) {
        return new Place(header.sheet(), row.number(), cell.letters(), "", cell.text());
    }

    private static List<String> texts(Row row) {
        return row.filled().stream().map(cell -> Spelling.fold(cell.text())).toList();
    }
}
