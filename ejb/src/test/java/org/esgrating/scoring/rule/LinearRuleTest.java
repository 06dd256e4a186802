package org.esgrating.scoring.rule;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.Demo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearRuleTest {

    private static final Demo RISING = Demo.of("line: {of: x, from: 2, to: 5, gives: 10..90}");

    @ParameterizedTest
    @CsvSource({"1, 10, 90", "2, 10, 90", "3, 110/3, 190/3", "3.5, 50, 50", "5, 90, 10", "6, 90, 10"})
    void isStraightBetweenItsBenchmarksAndFlatOutside(String x, String rising, String falling) {
        assertThat(RISING.trace("x=" + x).value()).hasToString(rising);
        assertThat(RISING.replacing("from: 2, to: 5", "from: 5, to: 2")
                        .trace("x=" + x)
                        .value())
                .hasToString(falling);
    }

    @Test
    void theTraceGivesTheBenchmarks() {
        TraceStep step = RISING.trace("x=3.5");

        assertThat(step.kind()).isEqualTo("line");
        assertThat(Steps.matches(step)).containsExactly("LINE [x] true 50");
        assertThat(Steps.texts(step)).containsExactly("3.5 on the line where 2 gives 10 and 5 gives 90");
        assertThat(Steps.inputs(step)).containsExactly("x GIVEN");
    }

    @Test
    void noAnswerGivesTheLowestValue() {
        assertThat(RISING.trace("").value()).hasToString("10");
        assertThat(RISING.trace("").rulings()).containsExactly("D-0");
    }
}
