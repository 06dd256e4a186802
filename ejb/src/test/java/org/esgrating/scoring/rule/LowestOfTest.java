package org.esgrating.scoring.rule;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.methodology.Results;
import org.esgrating.scoring.Demo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LowestOfTest {

    private static final Demo LOWEST = Demo.of("""
            lowest: [{head(one), ignored-when: a, line: {of: x, from: 0, to: 100, gives: 0..100}},
                {head(two), ladder: {start: 40}}]""");

    @ParameterizedTest
    @CsvSource({
        "x=30, 30, one 30 50, two 40 0",
        "x=40, 40, one 40 50, two 40 0",
        "x=70, 40, one 70 0, two 40 50",
        "x=30 a=yes, 40, one null 0, two 40 50"
    })
    void theFirstLowestPartThatAppliesTakesTheWholeWeight(String answers, String value, String first, String second) {
        TraceStep step = LOWEST.trace(answers);

        assertThat(step.kind()).isEqualTo("lowest");
        assertThat(step.value()).hasToString(value);
        assertThat(Steps.parts(step)).containsExactly(first, second);
    }

    @Test
    void aSkippedPartSaysWhy() {
        assertThat(Steps.texts(Results.step(LOWEST.score("a=yes"), "one"))).containsExactly("Does not apply (A: yes)");
    }
}
