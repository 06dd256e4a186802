package org.esgrating.methodology.forbes;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.esgrating.scoring.Rational;

/**
 * The mean and the sample deviation of some exact figures.
 *
 * <p>An exact sum of thousands of fractions has a denominator of thousands of digits. So each figure's exact distance
 * from the least is rounded on its own, and those are summed exactly. The result is the same in any order, is as
 * precise for figures that nearly agree as for others, and has no deviation if and only if all are equal.
 */
final class Distribution {
    private final Rational least;
    private final BigDecimal meanDistance;
    private final BigDecimal deviation;
    private final Sample sample;

    Distribution(ZScore.Peers peers, List<Rational> figures) {
        least = Collections.min(figures);
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal squares = BigDecimal.ZERO;
        for (Rational figure : figures) {
            BigDecimal distance = distance(figure);
            sum = sum.add(distance);
            squares = squares.add(distance.pow(2));
        }
        BigDecimal size = BigDecimal.valueOf(figures.size());
        meanDistance = sum.divide(size, Precision.WORKING);
        deviation = sum.signum() == 0
                ? BigDecimal.ZERO
                : squares.multiply(size)
                        .subtract(sum.pow(2))
                        .divide(size.multiply(size.subtract(BigDecimal.ONE)), Precision.WORKING)
                        .sqrt(Precision.WORKING);
        sample = new Sample(
                peers.id(),
                peers.label(),
                peers.industry(),
                figures.size(),
                Precision.figure(least.rounded(Precision.WORKING).add(meanDistance)),
                Precision.figure(deviation));
    }

    Sample sample() {
        return sample;
    }

    /** How many deviations the figure lies above the mean; 0 if there is no deviation. */
    BigDecimal z(Rational figure) {
        return deviation.signum() == 0
                ? BigDecimal.ZERO
                : Precision.divide(distance(figure).subtract(meanDistance), deviation);
    }

    // The fraction is left unreduced, since a common divisor would cost more than all the rest of the working.
    private BigDecimal distance(Rational figure) {
        BigDecimal top = new BigDecimal(figure.numerator()
                .multiply(least.denominator())
                .subtract(least.numerator().multiply(figure.denominator())));
        BigDecimal bottom = new BigDecimal(figure.denominator().multiply(least.denominator()));
        int places = Precision.WORKING.getPrecision() + bottom.precision() - top.precision();
        return top.divide(bottom, places, Precision.WORKING.getRoundingMode());
    }
}
