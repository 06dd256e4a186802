package org.esgrating.scoring.rule;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.Demo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandsTest {

    private static final Demo BANDS = Demo.of("""
            bands: {otherwise: poor,
                list: [{when: {x: ">= 10"}, value: good}, {when: {x: "> 5"}, value: fair, rulings: [D-1]}],
                shifts: [{when: a, by: -1}, {when: b, by: 2}]}""");

    @ParameterizedTest
    @CsvSource({
        "x=10, good",
        "x=9.99, fair",
        "x=5.01, fair",
        "x=5, poor",
        "x=10 a=yes, fair",
        "x=6 a=yes, poor",
        "x=0 a=yes, poor",
        "x=0 b=yes, good",
        "x=6 b=yes, good",
        "b=yes, poor"
    })
    void theFirstBandThatHoldsWinsAndShiftsStayAmongTheLevels(String answers, String level) {
        assertThat(BANDS.trace(answers).level().id()).isEqualTo(level);
    }

    @Test
    void theTraceShowsEachBandTestedAndEachShiftMade() {
        TraceStep step = BANDS.trace("x=6 a=yes");

        assertThat(step.kind()).isEqualTo("bands");
        assertThat(Steps.matches(step)).containsExactly("BAND [x] false 100", "BAND [x] true 50", "SHIFT [a] true 0");
        assertThat(Steps.inputs(step)).containsExactly("x GIVEN", "a GIVEN", "b UNANSWERED");
        assertThat(step.rulings()).containsExactly("D-1");
    }

    @Test
    void failingEveryBandIsNotTheSameAsNoAnswer() {
        assertThat(Steps.texts(BANDS.trace("x=0"))).endsWith("None of the bands holds");
        assertThat(BANDS.trace("x=0").rulings()).isEmpty();
        assertThat(BANDS.trace("").rulings()).containsExactly("D-0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''              | ''             | a=yes      | 5
            ''              | ''             | a=yes z=0  | 70
            ''              | tolerates: [z] | a=yes      | 70
            optional: true  | ''             | a=yes      | 70
            ignored-when: b | ''             | a=yes b=yes | 70
            """)
    void aMissingAnswerGivesOtherwiseUnlessItCanBeDoneWithout(
            String questionKeys, String bandKeys, String answers, String expected) {
        Demo demo = Demo.of("bands: {list: [{when: {z: '> 1'}, value: 90}, {when: a, value: 70}], otherwise: 5, "
                        + bandKeys + "}")
                .withQuestions("z: {type: number, named(Z), " + questionKeys + "}");

        assertThat(demo.trace(answers).value()).hasToString(expected);
    }
}
