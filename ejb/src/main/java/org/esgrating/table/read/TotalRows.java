package org.esgrating.table.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Text;
import org.esgrating.table.read.RowOutline.Caption;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of totals. Arithmetic alone never makes one: a formula, an outline, a caption or the row's empty cells
 * must agree. Each total that is known for one is then held against the rows that were read.
 */
final class TotalRows {
    private static final int UP = -1;
    private static final int DOWN = 1;

    /** Bounds the search in a table that is made of doubtful rows. */
    private static final long MOST_STEPS = 30_000_000;

    /**
     * Rows beside a row, whose figures add up to its own.
     *
     * @param whole whether they reach the end of the table or of a section
     * @param filled the cells that all of them fill
     * @param ofOne whether they all have one identifier
     */
    private record Run(RowOutline near, RowOutline far, int size, boolean whole, long filled, boolean ofOne) {
        Text describe() {
            return size == 1
                    ? Text.of("строки %s", "row %s", near.number)
                    : Text.of(
                            "строк %s–%s",
                            "rows %s to %s", Math.min(near.number, far.number), Math.max(near.number, far.number));
        }
    }

    private final Header header;
    private final List<RowOutline> rows;
    private final Findings findings;
    private final Figures figures;
    private final BitSet doubtful;
    private final BitSet groups = new BitSet();
    private final List<Integer> stated = new ArrayList<>();
    private long steps;

    private TotalRows(Header header, List<RowOutline> rows, DecimalMarks marks, Findings findings, BitSet doubtful) {
        this.header = header;
        this.rows = rows;
        this.findings = findings;
        this.doubtful = doubtful;
        this.figures = new Figures(header, rows, marks);
    }

    /** Marks the totals, and gives the numbers of those that stand above their group in an outline. */
    static BitSet decide(Header header, List<RowOutline> rows, DecimalMarks marks, Findings findings) {
        BitSet doubtful = new BitSet();
        for (int i = 0; i < rows.size(); i++) {
            RowOutline row = rows.get(i);
            boolean signs = row.caption != Caption.NONE || row.hasSumFormula || row.isPart || isSparse(rows, i);
            doubtful.set(i, row.isOpen() && row.hasFigures && signs);
        }
        BitSet unlike = new BitSet();
        IntStream.range(0, rows.size())
                .filter(i -> !doubtful.get(i) && isUnlikeItsNeighbour(rows, i))
                .forEach(unlike::set);
        // Most tables have none of these, and need no second reading.
        if (doubtful.isEmpty() && unlike.isEmpty() && rows.stream().allMatch(row -> row.level == 0)) {
            return doubtful;
        }
        TotalRows totals = new TotalRows(header, rows, marks, findings, doubtful);
        totals.byOutline();
        doubtful.stream().forEach(totals::byCaptionOrFormula);
        doubtful.stream().forEach(index -> totals.byArithmetic(index, UP));
        for (int index = doubtful.length() - 1; index >= 0; index = doubtful.previousSetBit(index - 1)) {
            totals.byArithmetic(index, DOWN);
        }
        // A grand total below matches only once the totals above their groups are out of its way.
        doubtful.stream().forEach(index -> totals.byArithmetic(index, UP));
        unlike.stream().forEach(totals::bySection);
        doubtful.stream().forEach(totals::settleTheRest);
        IntStream.concat(doubtful.stream(), unlike.stream())
                .filter(totals::isLast)
                .forEach(totals::refuseIfMean);
        boolean alone = rows.stream()
                        .filter(row -> row.skip == SkipReason.TOTAL && row.hasFigures)
                        .count()
                == 1;
        totals.stated.stream().sorted().forEach(index -> totals.compare(index, alone));
        return totals.groups;
    }

    /** Whether it leaves empty what one of the nearest rows fills. Totals may stand a few deep. */
    private static boolean isSparse(List<RowOutline> rows, int index) {
        RowOutline row = rows.get(index);
        for (int i = Math.max(0, index - 3); i <= Math.min(rows.size() - 1, index + 3) && !row.isIdentified(); i++) {
            if (rows.get(i).skip == null && row.lacks(rows.get(i).filled)) {
                return true;
            }
        }
        return false;
    }

    /** A slighter sign: it lacks just some cell of the row beside it, and has another kind of key. */
    private static boolean isUnlikeItsNeighbour(List<RowOutline> rows, int index) {
        RowOutline row = rows.get(index);
        return row.isOpen()
                && row.hasFigures
                && !row.isIdentified()
                && IntStream.of(index - 1, index + 1)
                        .filter(i -> i >= 0 && i < rows.size())
                        .mapToObj(rows::get)
                        .anyMatch(other -> (other.filled & ~row.filled) != 0 && !row.isKeyedLike(other));
    }

    /** With so slight a sign, only the sums of a whole section make a total. */
    private void bySection(int index) {
        RowOutline row = rows.get(index);
        for (int side : new int[] {UP, DOWN}) {
            Run run = row.isOpen() ? run(index, side, sums -> sums.agree(false), false) : null;
            if (run != null
                    && run.whole
                    && run.size > 1
                    && (run.filled & ~row.filled) != 0
                    && !row.isKeyedLike(run.near)) {
                row.skip = SkipReason.TOTAL;
            }
        }
    }

    /** A last row of averages would join a cohort, but a real one can be average too. */
    private void refuseIfMean(int index) {
        RowOutline row = rows.get(index);
        Figures.Sums sums = figures.new Sums(index);
        Run run = null;
        for (int i = index - 1; i >= 0 && row.isOpen() && !row.isIdentified(); i--) {
            if (rows.get(i).skip == null) {
                sums.add(i);
                run = longer(run, rows.get(i), true);
            }
        }
        if (run != null && (run.filled & ~row.filled) != 0 && !row.isKeyedLike(run.near) && sums.areMeans(run.size)) {
            findings.twoReadings(
                    row,
                    Text.of(
                            "либо среднее %s, либо строка данных с теми же числами",
                            "either the average of %s, or a row of data with the same figures", run.describe()));
        }
    }

    private void byOutline() {
        Map<Integer, Run> above = groupTotals(DOWN);
        Map<Integer, Run> below = groupTotals(UP);
        boolean totalsAbove = above.size() >= below.size();
        (totalsAbove ? above : below).forEach((index, run) -> {
            RowOutline row = rows.get(index);
            boolean others = row.isIdentified()
                    && (run.filled & RowOutline.IDENTIFIER) != 0
                    && !(run.ofOne && run.near.identifier == row.identifier);
            if (others) {
                isEither(row, run);
            } else {
                row.skip = SkipReason.TOTAL;
                groups.set(row.number, totalsAbove);
            }
        });
    }

    /** The rows whose figures are the sums of the group on this side of them. */
    private Map<Integer, Run> groupTotals(int side) {
        Map<Integer, Run> found = new TreeMap<>();
        for (int index = 0; index < rows.size(); index++) {
            RowOutline row = rows.get(index);
            if (row.isOpen() && row.hasFigures && has(index + side) && rows.get(index + side).level > row.level) {
                Figures.Sums sums = figures.new Sums(index);
                Run run = null;
                for (int i = index + side; has(i) && rows.get(i).level > row.level; i += side) {
                    if (rows.get(i).skip == null && rows.get(i).level == rows.get(index + side).level) {
                        sums.add(i);
                        run = longer(run, rows.get(i), true);
                    }
                }
                if (run != null && sums.agree(false)) {
                    found.put(index, run);
                }
            }
        }
        return found;
    }

    private void byCaptionOrFormula(int index) {
        RowOutline row = rows.get(index);
        if (!row.isOpen() || row.isIdentified()) {
            return;
        }
        boolean sparse = isSparse(rows, index) || Long.bitCount(row.filled) <= 1;
        boolean headsGroup = has(index + 1) && rows.get(index + 1).level > row.level && isSparse(rows, index);
        if (row.isPart && isSparse(rows, index) && index > 0) {
            row.skip = SkipReason.PART;
        } else if (row.caption == Caption.CERTAIN
                || (row.hasSumFormula && (sparse || !row.hasOwnFigure))
                || headsGroup) {
            row.skip = SkipReason.TOTAL;
            stated.add(index);
        }
    }

    private void byArithmetic(int index, int side) {
        RowOutline row = rows.get(index);
        boolean bare = row.filled == 0;
        Run run = row.isOpen() ? run(index, side, sums -> sums.agree(bare || row.hasSumFormula), true) : null;
        if (run == null) {
            return;
        }
        boolean marked = row.caption != Caption.NONE || row.hasSumFormula;
        boolean sparse = row.lacks(run.filled);
        if (row.isIdentified()) {
            if (marked && run.ofOne && run.near.identifier == row.identifier) {
                isEither(row, run);
            } else if (marked && run.whole && run.size > 1) {
                row.settled = true;
                findings.warn(
                        row,
                        TableCodes.ASSUMED,
                        Text.of(
                                "Строка похожа на итог %s, но у неё свой идентификатор, и она прочитана как данные.",
                                "The row looks like the total of %s, but it has an identifier of its own, so it was read as data.",
                                run.describe()));
            }
        } else if (marked ? run.size > 1 || sparse : sparse && bare && (run.size > 1 || run.whole)) {
            row.skip = SkipReason.TOTAL;
        } else if (sparse && run.whole && run.size > 1 && !row.isKeyedLike(run.near)) {
            row.skip = SkipReason.TOTAL;
        }
    }

    /** What is left is data, unless it could as well be a total. */
    private void settleTheRest(int index) {
        RowOutline row = rows.get(index);
        if (!row.isOpen() || row.isIdentified() || !isSparse(rows, index)) {
            return;
        }
        Run run = Stream.of(UP, DOWN)
                .flatMap(side -> Stream.ofNullable(run(index, side, sums -> sums.agree(false), true)))
                .filter(each -> each.whole && row.lacks(each.filled))
                .findFirst()
                .orElse(null);
        if (row.caption != Caption.NONE && isLast(index)) {
            row.skip = SkipReason.TOTAL;
            stated.add(index);
        } else if (row.caption != Caption.NONE) {
            findings.twoReadings(
                    row,
                    new Text(
                            "либо итог, который не сходится с соседними строками, либо строка данных с похожим названием",
                            "either a total that does not match the rows beside it, or a row of data with such a name"));
        } else if (run != null && !row.isKeyedLike(run.near) && (run.filled & RowOutline.IDENTIFIER) != 0) {
            isEither(row, run);
        } else if (run != null && run.size > 1) {
            findings.warn(
                    row,
                    TableCodes.ASSUMED,
                    Text.of(
                            "Числа строки равны сумме %s, но её ключ похож на остальные, и она прочитана как данные.",
                            "The row's figures are the sums of %s, but its key is like the others, so it was read as data.",
                            run.describe()));
        }
    }

    private void isEither(RowOutline row, Run run) {
        row.settled = true;
        findings.twoReadings(
                row,
                Text.of(
                        "либо итог %s, либо строка данных с теми же числами",
                        "either the total of %s, or a row of data with the same figures", run.describe()));
    }

    /** The only total of a table must cover all of it; one of several, a section or one borrower's rows. */
    private void compare(int index, boolean alone) {
        boolean atEnd = isLast(index) || IntStream.range(0, index).allMatch(i -> rows.get(i).skip != null);
        boolean explained = !(alone && atEnd)
                && Stream.of(UP, DOWN)
                        .flatMap(side -> Stream.ofNullable(
                                run(index, side, sums -> sums.difference().isEmpty(), false)))
                        .anyMatch(run -> run.whole || (run.ofOne && !atEnd));
        if (explained || steps > MOST_STEPS) {
            return;
        }
        boolean headsGroup = has(index + 1) && rows.get(index + 1).level > rows.get(index).level;
        int side = headsGroup || (atEnd && !isLast(index)) ? DOWN : UP;
        Figures.Sums sums = figures.new Sums(index);
        boolean grand = alone || !has(index + side) || rows.get(index + side).skip == SkipReason.TOTAL;
        for (int i = index + side; has(i) && (grand || rows.get(i).skip != SkipReason.TOTAL); i += side) {
            if (rows.get(i).skip == null) {
                sums.add(i);
            }
            steps++;
        }
        sums.difference()
                .ifPresent(found -> findings.warn(new Remark(
                        "row",
                        TableCodes.TOTAL_DIFFERS,
                        Text.of(
                                "Итог в файле — %s, а сумма прочитанных строк — %s. Проверьте, не пропущена ли строка и не учтена ли какая-то дважды.",
                                "The file's own total is %s, but the sum of the rows that were read differs: %s. Look for a row that is missing or is counted twice.",
                                Decimals.text(found.stated()),
                                Decimals.text(found.summed())),
                        new Place(
                                header.sheet(),
                                rows.get(index).number,
                                Cell.letters(found.column()),
                                header.row().cell(found.column()).text(),
                                ""))));
    }

    /** The shortest whole run that matches, or else the shortest. Other totals and skipped rows are passed over. */
    private @Nullable Run run(int index, int side, Predicate<Figures.Sums> matches, boolean doubtEnds) {
        Figures.Sums sums = figures.new Sums(index);
        Run run = null;
        Run shortest = null;
        for (int i = index + side; has(i) && !sums.exceed() && ++steps <= MOST_STEPS; i += side) {
            if (rows.get(i).skip == null) {
                int next = i + side;
                boolean whole = !has(next)
                        || rows.get(next).skip != null
                        || Math.abs(rows.get(next).number - rows.get(i).number) > 1
                        || (doubtEnds && doubtful.get(next));
                sums.add(i);
                run = longer(run, rows.get(i), whole);
                if (matches.test(sums)) {
                    if (whole) {
                        return run;
                    }
                    shortest = shortest == null ? run : shortest;
                }
            }
        }
        return shortest;
    }

    private static Run longer(@Nullable Run run, RowOutline row, boolean whole) {
        return run == null
                ? new Run(row, row, 1, whole, row.filled, row.isIdentified())
                : new Run(
                        run.near,
                        row,
                        run.size + 1,
                        whole,
                        run.filled & row.filled,
                        run.ofOne && row.identifier == run.near.identifier);
    }

    private boolean isLast(int index) {
        return IntStream.range(index + 1, rows.size())
                .allMatch(i -> rows.get(i).skip != null || !rows.get(i).hasFigures);
    }

    private boolean has(int index) {
        return index >= 0 && index < rows.size();
    }
}
