package org.esgrating.methodology.infragreen;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.esgrating.scoring.Rational;

/** Adds many fractions without reducing them: reducing a sum with many denominators takes quadratic time. */
final class ExactSum {
    private static final int PLACES = 100;

    private record Fraction(BigInteger top, BigInteger bottom) {}

    private ExactSum() {}

    /** The exact sum of one or more terms, cut off after 100 places. Equal sums give equal numbers. */
    static BigDecimal of(List<Rational> terms) {
        Fraction sum = add(terms);
        return new BigDecimal(sum.top).divide(new BigDecimal(sum.bottom), PLACES, RoundingMode.DOWN);
    }

    private static Fraction add(List<Rational> terms) {
        if (terms.size() == 1) {
            return new Fraction(terms.get(0).numerator(), terms.get(0).denominator());
        }
        Fraction left = add(terms.subList(0, terms.size() / 2));
        Fraction right = add(terms.subList(terms.size() / 2, terms.size()));
        return new Fraction(
                left.top.multiply(right.bottom).add(right.top.multiply(left.bottom)),
                left.bottom.multiply(right.bottom));
    }
}
