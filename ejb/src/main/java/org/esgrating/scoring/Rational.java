package org.esgrating.scoring;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction in lowest terms.
 *
 * <p>Nearly every figure in a scorecard is small, so terms under 2^31 are kept in {@code long}s, where a sum of two
 * products cannot overflow. Larger ones move to {@link BigInteger}.
 */
public final class Rational implements Comparable<Rational> {

    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);
    public static final Rational HUNDRED = of(100);

    /** The decimal places of every number in a reply. */
    public static final int SHOWN_PLACES = 6;

    private record Wide(BigInteger numerator, BigInteger denominator) {}

    private final long numerator;
    private final long denominator;
    private final @Nullable Wide wide;

    private Rational(long numerator, long denominator, @Nullable Wide wide) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.wide = wide;
    }

    public static Rational of(long whole) {
        return of(whole, 1);
    }

    public static Rational of(long numerator, long denominator) {
        if (denominator > 0 && numerator != Long.MIN_VALUE) {
            long common = denominator == 1 ? 1 : gcd(Math.abs(numerator), denominator);
            long top = common == 1 ? numerator : numerator / common;
            long bottom = common == 1 ? denominator : denominator / common;
            if ((Math.abs(top) | bottom) >>> 31 == 0) {
                return new Rational(top, bottom, null);
            }
        }
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("Division by zero");
        }
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        BigInteger top = numerator.divide(common);
        BigInteger bottom = denominator.divide(common);
        return top.abs().or(bottom).bitLength() <= 31
                ? new Rational(top.longValue(), bottom.longValue(), null)
                : new Rational(0, 0, new Wide(top, bottom));
    }

    /** The exact value. Check a user's number with {@link Decimals#isReasonable} first. */
    public static Rational of(BigDecimal decimal) {
        int scale = decimal.scale();
        if (decimal.signum() == 0) {
            return of(0);
        }
        if (scale >= 0 && scale < 18 && decimal.precision() < 18) {
            long power = 1;
            for (int i = 0; i < scale; i++) {
                power *= 10;
            }
            return of(decimal.scaleByPowerOfTen(scale).longValue(), power);
        }
        return of(
                decimal.unscaledValue().multiply(BigInteger.TEN.pow(Math.max(-scale, 0))),
                BigInteger.TEN.pow(Math.max(scale, 0)));
    }

    /** The value of a decimal literal such as {@code "-0.25"}. */
    public static Rational of(String decimal) {
        return of(new BigDecimal(decimal));
    }

    public BigInteger numerator() {
        return wide == null ? BigInteger.valueOf(numerator) : wide.numerator;
    }

    public BigInteger denominator() {
        return wide == null ? BigInteger.valueOf(denominator) : wide.denominator;
    }

    public Rational plus(Rational other) {
        if (wide == null && other.wide == null) {
            return of(numerator * other.denominator + other.numerator * denominator, denominator * other.denominator);
        }
        return of(
                numerator().multiply(other.denominator()).add(other.numerator().multiply(denominator())),
                denominator().multiply(other.denominator()));
    }

    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    public Rational times(Rational other) {
        if (wide == null && other.wide == null) {
            return of(numerator * other.numerator, denominator * other.denominator);
        }
        return of(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
    }

    public Rational dividedBy(Rational other) {
        if (wide == null && other.wide == null) {
            return of(numerator * other.denominator, denominator * other.numerator);
        }
        return of(numerator().multiply(other.denominator()), denominator().multiply(other.numerator()));
    }

    public Rational negate() {
        return new Rational(
                -numerator, denominator, wide == null ? null : new Wide(wide.numerator.negate(), wide.denominator));
    }

    public Rational abs() {
        return max(negate());
    }

    public int signum() {
        return wide == null ? Long.signum(numerator) : wide.numerator.signum();
    }

    public boolean isWhole() {
        return wide == null ? denominator == 1 : wide.denominator.equals(BigInteger.ONE);
    }

    public boolean isAbove(Rational other) {
        return compareTo(other) > 0;
    }

    public boolean isBelow(Rational other) {
        return compareTo(other) < 0;
    }

    public Rational min(Rational other) {
        return other.isBelow(this) ? other : this;
    }

    public Rational max(Rational other) {
        return other.isAbove(this) ? other : this;
    }

    public BigDecimal rounded(int places, RoundingMode mode) {
        return wide == null
                ? BigDecimal.valueOf(numerator).divide(BigDecimal.valueOf(denominator), places, mode)
                : new BigDecimal(wide.numerator).divide(new BigDecimal(wide.denominator), places, mode);
    }

    public BigDecimal rounded(MathContext precision) {
        return new BigDecimal(numerator()).divide(new BigDecimal(denominator()), precision);
    }

    /** To six places, halves away from zero, with no trailing zeros. */
    public BigDecimal shown() {
        return denominator == 1
                ? BigDecimal.valueOf(numerator)
                : Decimals.trimmed(rounded(SHOWN_PLACES, RoundingMode.HALF_UP));
    }

    /** As {@link #shown}, with each language's own decimal mark. */
    public Text text() {
        return Decimals.text(shown());
    }

    @Override
    public int compareTo(Rational other) {
        if (wide == null && other.wide == null) {
            return Long.compare(numerator * other.denominator, other.numerator * denominator);
        }
        return numerator()
                .multiply(other.denominator())
                .compareTo(other.numerator().multiply(denominator()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator == that.numerator
                && denominator == that.denominator
                && Objects.equals(wide, that.wide);
    }

    @Override
    public int hashCode() {
        return wide == null ? Long.hashCode(31 * numerator + denominator) : wide.hashCode();
    }

    /** The exact form: {@code 7} or {@code -22/7}. */
    @Override
    public String toString() {
        return isWhole() ? numerator().toString() : numerator() + "/" + denominator();
    }

    private static long gcd(long first, long second) {
        long a = first;
        long b = second;
        while (b != 0) {
            long rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }
}
