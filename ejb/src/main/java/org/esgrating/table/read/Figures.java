package org.esgrating.table.read;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.esgrating.capacity.Footprint;
import org.esgrating.scoring.Decimals;
import org.esgrating.table.read.TableField.Content;

/**
 * A table's first columns of numbers, held to find which rows are sums of which. They are binary fractions, which is
 * exact enough to compare; no result is made of them.
 */
final class Figures {
    private static final int MOST_COLUMNS = 10;
    private static final double TOLERANCE = 1e-12;
    private static final double EMPTY = Double.NaN;
    private static final double UNREADABLE = Double.POSITIVE_INFINITY;

    private final int[] columns;
    private final int amounts;
    private final double[][] values;
    private final boolean[] signed;

    Figures(Header header, List<RowOutline> rows, DecimalMarks marks) {
        int[] ofAmounts = holding(header, Content.AMOUNT).limit(MOST_COLUMNS).toArray();
        this.amounts = ofAmounts.length;
        this.columns = IntStream.concat(IntStream.of(ofAmounts), holding(header, Content.FIGURE))
                .limit(MOST_COLUMNS)
                .toArray();
        Footprint.SUMMED_FIGURE.claim((long) columns.length * rows.size());
        this.values = new double[columns.length][rows.size()];
        this.signed = new boolean[columns.length];
        AtomicInteger next = new AtomicInteger();
        header.source().scan(row -> {
            if (row.number() == rows.get(next.get()).number) {
                for (int i = 0; i < columns.length; i++) {
                    values[i][next.get()] = valueOf(row.cell(columns[i]), marks);
                    signed[i] |= values[i][next.get()] < 0;
                }
                next.incrementAndGet();
            }
            return next.get() < rows.size();
        });
    }

    /** An amount of a total that is not the sum of its rows. */
    record Difference(int column, BigDecimal stated, BigDecimal summed) {}

    /** Sums of rows that are added one by one, held against the figures of one row. */
    final class Sums {
        private final int total;
        private final double[] sums = new double[columns.length];
        private final double[] lost = new double[columns.length];
        private final double[] least = new double[columns.length];
        private final double[] most = new double[columns.length];

        Sums(int total) {
            this.total = total;
            Arrays.fill(least, Double.MAX_VALUE);
            Arrays.fill(most, -Double.MAX_VALUE);
        }

        void add(int row) {
            for (int i = 0; i < columns.length; i++) {
                double value = values[i][row];
                if (!Double.isNaN(value)) {
                    // Kahan's summation: 200,000 plain additions would lose kopecks.
                    double term = value - lost[i];
                    double sum = sums[i] + term;
                    lost[i] = Double.isFinite(sum) ? sum - sums[i] - term : 0;
                    sums[i] = sum;
                    least[i] = Math.min(least[i], value);
                    most[i] = Math.max(most[i], value);
                }
            }
        }

        /**
         * Whether every figure of the row is a sum or, being a share or the like, lies among those of the rows.
         *
         * @param anyColumn whether a sum of such figures counts too, and not only one of amounts
         */
        boolean agree(boolean anyColumn) {
            boolean summed = false;
            for (int i = 0; i < columns.length; i++) {
                double stated = values[i][total];
                if (isSum(i)) {
                    summed |= anyColumn || i < amounts;
                } else if (!Double.isNaN(stated) && (i < amounts || stated < least[i] || stated > most[i])) {
                    return false;
                }
            }
            return summed;
        }

        /** Whether the row's amounts are the means of so many rows that differ, to the nearest whole number. */
        boolean areMeans(int rows) {
            int[] stated = IntStream.range(0, amounts)
                    .filter(i -> !Double.isNaN(values[i][total]))
                    .toArray();
            return IntStream.of(stated).anyMatch(i -> least[i] < most[i])
                    && IntStream.of(stated).allMatch(i -> Math.abs(sums[i] / rows - values[i][total]) <= 0.5);
        }

        /** Whether more rows cannot make them agree. */
        boolean exceed() {
            for (int i = 0; i < amounts; i++) {
                if (!signed[i] && sums[i] > values[i][total] && !isSum(i)) {
                    return true;
                }
            }
            return false;
        }

        Optional<Difference> difference() {
            for (int i = 0; i < amounts; i++) {
                if (Double.isFinite(values[i][total]) && Double.isFinite(sums[i]) && !isSum(i)) {
                    return Optional.of(new Difference(columns[i], shown(values[i][total]), shown(sums[i])));
                }
            }
            return Optional.empty();
        }

        private boolean isSum(int i) {
            double stated = values[i][total];
            return Double.isFinite(stated) && Math.abs(sums[i] - stated) <= TOLERANCE * Math.abs(stated);
        }
    }

    private static BigDecimal shown(double value) {
        return Decimals.trimmed(BigDecimal.valueOf(value).round(NumberText.SPREADSHEET_PRECISION));
    }

    private static IntStream holding(Header header, Content content) {
        return IntStream.range(0, header.columns().size()).filter(column -> {
            TableField field = header.columns().field(column);
            return field != null && field.content() == content;
        });
    }

    private static double valueOf(Cell cell, DecimalMarks marks) {
        BigDecimal typed = cell.number();
        if (typed != null) {
            return typed.doubleValue();
        }
        NumberText written = NumberText.parse(cell.text());
        try {
            // Statisticians put an x where a column has no total.
            return written != null
                    ? written.value(marks).doubleValue()
                    : cell.hasNoData() || cell.text().length() == 1 ? EMPTY : UNREADABLE;
        } catch (BadCell ambiguous) {
            return UNREADABLE;
        }
    }
}
