package org.esgrating.scoring.rule;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.Demo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {

    private static final Demo MATRIX = Demo.of(
            "matrix: {rows: size, columns: [{x: '> 5'}, {x: '> 0'}], values: {small: [30, 15], large: [good, 60]}}");

    @ParameterizedTest
    @CsvSource({"size=small x=6, 30", "size=small x=5, 15", "size=large x=6, 100", "size=large x=1, 60"})
    void givesTheCellOfTheRowAndTheFirstColumnThatHolds(String answers, String value) {
        assertThat(MATRIX.trace(answers).value()).hasToString(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"size=large", "x=6", "size=large x=0"})
    void noCellGivesTheLowest(String answers) {
        assertThat(MATRIX.trace(answers).value()).hasToString("15");
        assertThat(MATRIX.trace(answers).rulings()).containsExactly("D-0");
    }

    @Test
    void theTraceNamesTheRowAndTheColumn() {
        TraceStep step = MATRIX.trace("size=large x=1");

        assertThat(step.kind()).isEqualTo("matrix");
        assertThat(Steps.matches(step)).containsExactly("OPTION [size] true null", "CELL [x] true 60");
        assertThat(Steps.texts(step)).containsExactly("Size: Large", "X: above 0");
        assertThat(Steps.inputs(step)).containsExactly("size GIVEN", "x GIVEN");
    }
}
