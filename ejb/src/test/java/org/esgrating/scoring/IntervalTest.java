package org.esgrating.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            any       | -1 0 1 2 3 | of any size            | любой величины
            0..2      | 0 1 2      | from 0 to 2            | от 0 до 2
            -1.5 .. 0 | -1 0       | from -1.5 to 0         | от -1,5 до 0
            = 1       | 1          | exactly 1              | ровно 1
            >= 2      | 2 3        | at least 2             | не менее 2
            > 2       | 3          | above 2                | больше 2
            <= 0      | -1 0       | at most 0              | не более 0
            <0        | -1         | below 0                | меньше 0
            > 0, <= 2 | 1 2        | above 0 and at most 2  | больше 0 и не более 2
            >= 0, < 2 | 0 1        | at least 0 and below 2 | не менее 0 и меньше 2
            > 0, < 2  | 1          | above 0 and below 2    | больше 0 и меньше 2
            """)
    void holdsAndDescribesWhatIsWritten(String written, String members, String en, String ru) {
        Interval interval = Interval.parse(written);

        assertThat(IntStream.rangeClosed(-1, 3)
                        .filter(number -> interval.contains(Rational.of(number)))
                        .mapToObj(Integer::toString))
                .containsExactly(members.split(" "));
        assertThat(interval.describe()).isEqualTo(new Text(ru, en));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "5",
                "1..",
                "=> 1",
                "> 1,",
                "< 2, > 1",
                "1e3..2e3",
                "2..1",
                "> 1, < 1",
                ">= 1, < 1",
                "> 1, <= 1"
            })
    void refusesWhatIsMalformedOrEmpty(String written) {
        assertThatIllegalArgumentException().isThrownBy(() -> Interval.parse(written));
    }

    @ParameterizedTest
    @CsvSource({"1..5, 0, 1", "1..5, 3, 3", "1..5, 6, 5", ">= 1, 9, 9", "<= 5, -9, -9", "any, 7, 7"})
    void holdsANumberToTheEndThatItPassed(String written, int number, int expected) {
        assertThat(Interval.parse(written).hold(Rational.of(number))).isEqualTo(Rational.of(expected));
    }

    @Test
    void listsTheEndsThatItHas() {
        assertThat(Interval.parse("0..100").ends()).containsExactly(Rational.ZERO, Rational.HUNDRED);
        assertThat(Interval.parse("< 1").ends()).containsExactly(Rational.ONE);
        assertThat(Interval.ANY.ends()).isEmpty();
    }
}
