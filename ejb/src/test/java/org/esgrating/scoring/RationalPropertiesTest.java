package org.esgrating.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Holds {@link Rational} against schoolbook fractions of {@link BigInteger}, around the sizes where a long overflows. */
class RationalPropertiesTest {

    /** Not reduced; the denominator is positive. */
    record Fraction(BigInteger top, BigInteger bottom) {
        Rational rational() {
            return Rational.of(top, bottom);
        }
    }

    @Provide
    Arbitrary<BigInteger> terms() {
        Arbitrary<BigInteger> nearAPowerOfTwo = Arbitraries.of(15, 16, 30, 31, 31, 32, 62, 63, 64, 100)
                .flatMap(bits -> Arbitraries.longs()
                        .between(-3, 3)
                        .map(offset -> BigInteger.TWO.pow(bits).add(BigInteger.valueOf(offset))));
        return Arbitraries.oneOf(
                Arbitraries.longs().between(-20, 20).map(BigInteger::valueOf),
                Arbitraries.longs().map(BigInteger::valueOf),
                nearAPowerOfTwo,
                nearAPowerOfTwo.map(BigInteger::negate));
    }

    @Provide
    Arbitrary<Fraction> fractions() {
        return terms().tuple2()
                .map(pair -> new Fraction(pair.get1(), pair.get2().abs().max(BigInteger.ONE)));
    }

    @Property(seed = "1", tries = 2000, edgeCases = EdgeCasesMode.NONE)
    void arithmeticIsExact(@ForAll("fractions") Fraction a, @ForAll("fractions") Fraction b) {
        BigInteger left = a.top().multiply(b.bottom());
        BigInteger right = b.top().multiply(a.bottom());
        BigInteger common = a.bottom().multiply(b.bottom());

        assertIs(a.rational().plus(b.rational()), left.add(right), common);
        assertIs(a.rational().minus(b.rational()), left.subtract(right), common);
        assertIs(a.rational().times(b.rational()), a.top().multiply(b.top()), common);
        if (right.signum() != 0) {
            assertIs(a.rational().dividedBy(b.rational()), left, right);
        }
    }

    @Property(seed = "2", tries = 1000, edgeCases = EdgeCasesMode.NONE)
    void orderIsThatOfCrossProducts(@ForAll("fractions") Fraction a, @ForAll("fractions") Fraction b) {
        int order = a.top().multiply(b.bottom()).compareTo(b.top().multiply(a.bottom()));
        Rational x = a.rational();
        Rational y = b.rational();

        assertThat(Integer.signum(x.compareTo(y))).isEqualTo(order);
        assertThat(List.of(x.isBelow(y), x.equals(y), x.isAbove(y))).containsExactly(order < 0, order == 0, order > 0);
        assertThat(List.of(x.min(y), x.max(y))).isEqualTo(order < 0 ? List.of(x, y) : List.of(y, x));
    }

    @Property(seed = "3", tries = 500, edgeCases = EdgeCasesMode.NONE)
    void signAndWholenessAreThoseOfTheFraction(@ForAll("fractions") Fraction a) {
        assertIs(a.rational().negate(), a.top().negate(), a.bottom());
        assertIs(a.rational().abs(), a.top().abs(), a.bottom());
        assertThat(a.rational().signum()).isEqualTo(a.top().signum());
        assertThat(a.rational().isWhole()).isEqualTo(a.top().mod(a.bottom()).signum() == 0);
    }

    @Property(seed = "4", tries = 500, edgeCases = EdgeCasesMode.NONE)
    void anyTwoLongsMakeTheirFraction(@ForAll("terms") BigInteger top, @ForAll("terms") BigInteger bottom) {
        long divisor = bottom.longValue() == 0 ? 1 : bottom.longValue();

        assertIs(
                Rational.of(top.longValue(), divisor),
                BigInteger.valueOf(top.longValue()),
                BigInteger.valueOf(divisor));
    }

    @Property(seed = "5", tries = 100, edgeCases = EdgeCasesMode.NONE)
    void aDecimalOfAnyScaleIsExact(@ForAll("terms") BigInteger digits) {
        for (int scale = 0; scale <= 21; scale++) {
            BigInteger power = BigInteger.TEN.pow(scale);
            assertIs(Rational.of(new BigDecimal(digits, scale)), digits, power);
            assertIs(Rational.of(new BigDecimal(digits, -scale)), digits.multiply(power), BigInteger.ONE);
        }
    }

    /** The value is right, is in lowest terms, and equals the same value made in another way. */
    private static void assertIs(Rational actual, BigInteger top, BigInteger bottom) {
        assertThat(actual.numerator().multiply(bottom)).isEqualTo(top.multiply(actual.denominator()));
        assertThat(actual.denominator()).isPositive();
        assertThat(actual.numerator().gcd(actual.denominator())).isOne();
        assertThat(actual).isEqualTo(Rational.of(top, bottom)).hasSameHashCodeAs(Rational.of(top, bottom));
    }
}
