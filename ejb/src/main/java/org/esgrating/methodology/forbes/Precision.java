package org.esgrating.methodology.forbes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Rational;

/**
 * The arithmetic of points, which a square root keeps from being exact. Points are carried to 50 places and a score is
 * settled at 30, so the error of the working is gone before a grade or a tie is decided: roots that cancel give
 * exactly 60, not 59.999….
 */
final class Precision {
    static final MathContext WORKING = new MathContext(60, RoundingMode.HALF_EVEN);

    private static final int CARRIED_PLACES = 50;
    private static final int SETTLED_PLACES = 30;
    private static final MathContext FIGURE = new MathContext(12, RoundingMode.HALF_UP);

    private Precision() {}

    static BigDecimal of(Rational exact) {
        return exact.rounded(CARRIED_PLACES, RoundingMode.HALF_EVEN);
    }

    static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
        return dividend.divide(divisor, CARRIED_PLACES, RoundingMode.HALF_EVEN);
    }

    static BigDecimal settled(BigDecimal points) {
        return points.setScale(SETTLED_PLACES, RoundingMode.HALF_EVEN);
    }

    static BigDecimal shown(BigDecimal points) {
        return Decimals.trimmed(settled(points).setScale(Rational.SHOWN_PLACES, RoundingMode.HALF_UP));
    }

    /** Ratios to revenue can be tiny, so a figure is shown by significant digits, not by places. */
    static BigDecimal figure(BigDecimal number) {
        return Decimals.trimmed(number.round(FIGURE));
    }

    static BigDecimal figure(Rational number) {
        return Decimals.trimmed(number.rounded(FIGURE));
    }
}
