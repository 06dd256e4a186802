package org.esgrating.scoring;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The limit on numbers that come in, and the form of numbers that go out. */
public final class Decimals {

    /** The most digits on either side of the decimal point. */
    public static final int MOST_DIGITS = 40;

    private Decimals() {}

    /** Whether exact arithmetic on the number is cheap. {@code 1e999999999} is short to write, and is not. */
    public static boolean isReasonable(BigDecimal number) {
        return number.scale() <= MOST_DIGITS && (long) number.precision() - number.scale() <= MOST_DIGITS;
    }

    /** The fault of a number that is not {@linkplain #isReasonable reasonable}. */
    public static Fault unreasonable(String id, String given) {
        return new Fault(
                id,
                Codes.OUT_OF_RANGE,
                Text.of(
                        "Указано число %s; допускается не более %s {цифры|цифр|цифр} до запятой и столько же после неё.",
                        "The number %s was given; at most %s {digit is|digits are} allowed on each side of the decimal point.",
                        Text.quoted(given),
                        MOST_DIGITS));
    }

    /** The same number with no trailing zeros after the point, and no positive exponent. */
    public static BigDecimal trimmed(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    /** Rounds the parts by largest remainder, so that they add up to the total as it is shown. */
    public static List<BigDecimal> apportioned(List<Rational> parts, BigDecimal shownTotal, int places) {
        List<BigDecimal> shown = new ArrayList<>();
        List<Rational> remainders = new ArrayList<>();
        BigDecimal spare = shownTotal;
        for (Rational exact : parts) {
            BigDecimal floor = exact.rounded(places, RoundingMode.FLOOR);
            shown.add(floor);
            remainders.add(exact.minus(Rational.of(floor)));
            spare = spare.subtract(floor);
        }
        IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparing(remainders::get, Comparator.reverseOrder()))
                .limit(Math.max(0, spare.movePointRight(places).longValue()))
                .forEach(i -> shown.set(i, shown.get(i).add(shown.get(i).ulp())));
        return shown;
    }

    public static Text text(BigDecimal number) {
        String plain = isReasonable(number) ? number.toPlainString() : UserText.excerpt(number.toString());
        return new Text(plain.replace('.', ','), plain);
    }
}
