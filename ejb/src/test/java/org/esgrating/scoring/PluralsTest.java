package org.esgrating.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PluralsTest {

    @ParameterizedTest
    @CsvSource({
        "0,0 баллов,0 points",
        "1,1 балл,1 point",
        "-1,-1 балл,-1 point",
        "2,2 балла,2 points",
        "5,5 баллов,5 points",
        "11,11 баллов,11 points",
        "21,21 балл,21 points",
        "112,112 баллов,112 points",
        "0.5,'0,5 балла',0.5 points",
        "5.1,'5,1 балла',5.1 points"
    })
    void aWordAgreesWithItsNumber(String number, String ru, String en) {
        Text text = Text.of("%s {балл|балла|баллов}", "%s {point|points}", Rational.of(number));
        assertThat(new Text(text.ru().replace('−', '-'), text.en().replace('−', '-')))
                .isEqualTo(new Text(ru, en));
    }

    @Test
    void eachWordFollowsTheArgumentBeforeItAndUsersBracesStay() {
        assertThat(Plurals.fill("%s: %s {день|дня|дней}, %s {час|часа|часов}", "{a|b} $1", 21, "1 002"))
                .isEqualTo("{a|b} $1: 21 день, 1 002 часа");
        assertThat(Plurals.fill("%2$s {day|days}, 5%% of %1$s", 7, 1)).isEqualTo("1 day, 5% of 7");
    }

    @Test
    void aUnitAgreesToo() {
        assertThat(Plurals.unit("баллы", "0,5")).isEqualTo("балла");
        assertThat(Plurals.unit("ступеней", "0,8")).isEqualTo("ступени");
        assertThat(Plurals.unit("лет", "81")).isEqualTo("год");
        assertThat(Plurals.unit("times", "1")).isEqualTo("time");
        assertThat(Plurals.unit("км²", "2")).isEqualTo("км²");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "%s%s", "%2$s, %1$s, %s", "100%% of %s%%", "{a|b} %s", "%s {id} {%s|x}", "%s {a|b"})
    void aPatternWithNoFormsIsFilledAsJavaWouldFillIt(String pattern) {
        assertThat(Plurals.fill(pattern, "%s {a|b}", 7)).isEqualTo(pattern.formatted("%s {a|b}", 7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"%d", "5%", "%1$d"})
    void anyOtherUseOfThePerCentSignIsAMistakeInThePattern(String pattern) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plurals.fill(pattern, 1))
                .withMessageEndingWith(pattern);
    }
}
