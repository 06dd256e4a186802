package org.esgrating.register.overview;

import java.util.List;
import org.esgrating.scoring.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Where peers' values lie. A plain median or quartile is one entity's own figure, so each here is the mean of three
 * neighbours, and the lowest and highest values are never among them.
 */
public record Quartiles(Rational lower, Rational median, Rational upper) {
    public static final int FEWEST = 9;

    /** Null if there are too few values to hide each of them. */
    static @Nullable Quartiles of(List<Rational> values) {
        if (values.size() < FEWEST) {
            return null;
        }
        List<Rational> sorted = values.stream().sorted().toList();
        int last = sorted.size() - 1;
        int quarter = Math.round(last / 4f);
        return new Quartiles(
                around(sorted, quarter),
                around(sorted, last / 2).plus(around(sorted, last - last / 2)).dividedBy(Rational.of(2)),
                around(sorted, last - quarter));
    }

    private static Rational around(List<Rational> sorted, int middle) {
        return sorted.subList(middle - 1, middle + 2).stream()
                .reduce(Rational.ZERO, Rational::plus)
                .dividedBy(Rational.of(3));
    }
}
