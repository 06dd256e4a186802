package org.esgrating.scoring.rule;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.Demo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdjustmentsTest {

    private static final Demo ADJUSTED = Demo.of("""
            choice: {of: own, values: {yes: 70, no: 20}}, adjustments: {within: 10..80, sum-within: -30..25, rulings: [D-1]},
                questions: {own: {type: yes-no, named(Own)}, up: {type: adjustment, named(Up), range: 5..50},
                down: {type: adjustment, named(Down), range: -50..0}}""");

    @ParameterizedTest
    @CsvSource({
        "own=no up=5, 25",
        "own=no up=50, 45",
        "own=yes up=20, 80",
        "own=yes down=-50, 40",
        "own=no down=-20, 10",
        "own=yes up=50 down=-45, 75"
    })
    void areAddedTogetherBeforeEitherLimitApplies(String answers, String value) {
        assertThat(ADJUSTED.trace(answers).value()).hasToString(value);
    }

    @Test
    void theTraceShowsTheBaseTheChangeAndEachLimitReached() {
        TraceStep step = ADJUSTED.trace("own=yes up=40 down=0");
        TraceStep stage = step.steps().get(1);

        assertThat(Steps.parts(step)).containsExactly("E#base 70 50", "E#adjustments 10 50");
        assertThat(Steps.matches(stage)).containsExactly("SUM [] true 40", "LIMIT [] true 25", "LIMIT [] true 80");
        assertThat(Steps.texts(stage)).endsWith("95 is held to the range from 10 to 80");
        assertThat(Steps.inputs(stage)).containsExactly("up GIVEN");
        assertThat(stage.rulings()).containsExactly("D-1");
    }

    @Test
    void adjustmentsThatCancelOutAreStillShown() {
        TraceStep stage = ADJUSTED.trace("own=yes up=5 down=-5").steps().get(1);

        assertThat(Steps.matches(stage)).containsExactly("SUM [] true 0");
    }

    @Test
    void zeroIsAlwaysAllowedAndLeavesNoStep() {
        assertThat(ADJUSTED.trace("own=yes up=0").steps()).isEmpty();
        assertThat(ADJUSTED.trace("own=yes up=0").value()).hasToString("70");
    }
}
