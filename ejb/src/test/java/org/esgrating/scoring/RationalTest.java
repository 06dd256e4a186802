package org.esgrating.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RationalTest {

    @ParameterizedTest
    @CsvSource({
        "6, 4, 3/2",
        "6, -4, -3/2",
        "-6, -3, 2",
        "0, -7, 0",
        "2147483647, 1, 2147483647",
        "2147483648, 1, 2147483648",
        "1, 2147483648, 1/2147483648",
        "-9223372036854775808, 2, -4611686018427387904",
        "-9223372036854775808, -1, 9223372036854775808"
    })
    void isKeptInLowestTermsWithTheSignOnTop(long top, long bottom, String expected) {
        assertThat(Rational.of(top, bottom)).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "0.000, 0",
        "0E+50, 0",
        "-0.25, -1/4",
        "12, 12",
        "12E+3, 12000",
        "1E-17, 1/100000000000000000",
        "1E-18, 1/1000000000000000000",
        "1E-19, 1/10000000000000000000",
        "999999999999999999, 999999999999999999",
        "9999999999999999999, 9999999999999999999"
    })
    void readsADecimalExactly(String decimal, String expected) {
        assertThat(Rational.of(decimal)).hasToString(expected);
    }

    @Test
    void addsTenthsWithoutTheErrorOfBinaryFloatingPoint() {
        assertThat(Rational.of("0.1").plus(Rational.of("0.2"))).isEqualTo(Rational.of("0.3"));
    }

    @Test
    void refusesToDivideByZero() {
        assertThatThrownBy(() -> Rational.of(1, 0)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Rational.ZERO.dividedBy(Rational.ZERO)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Rational.of("1E30").dividedBy(Rational.ZERO)).isInstanceOf(ArithmeticException.class);
    }

    @ParameterizedTest
    @CsvSource({"2, 3, 0.666667", "1, 2000000, 0.000001", "-1, 2000000, -0.000001", "1, 2000001, 0", "100, 1, 100"})
    void showsSixPlacesWithHalvesAwayFromZero(long top, long bottom, String expected) {
        assertThat(Rational.of(top, bottom).shown()).hasToString(expected);
    }

    @Test
    void roundsAsAsked() {
        assertThat(Rational.of(-2, 3).rounded(2, RoundingMode.CEILING)).hasToString("-0.66");
        assertThat(Rational.of(200, 3).rounded(new MathContext(3))).hasToString("66.7");
    }

    @Test
    void isWrittenWithEachLanguagesDecimalMark() {
        assertThat(Rational.of(5, 4).text()).isEqualTo(new Text("1,25", "1.25"));
    }

    @Test
    void differentNumbersAreUnequalAndHashApart() {
        List<Rational> numbers = List.of(
                Rational.of(1, 2), Rational.of(1, 3), Rational.of(2, 3), Rational.of("1E20"), Rational.of("1E21"));

        assertThat(numbers).doesNotHaveDuplicates();
        assertThat(numbers.stream().map(Rational::hashCode)).doesNotHaveDuplicates();
        assertThat(Rational.ONE).isNotEqualTo(BigDecimal.ONE);
    }
}
