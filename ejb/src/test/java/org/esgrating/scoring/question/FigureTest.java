package org.esgrating.scoring.question;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.esgrating.scoring.Demo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureTest {

    private static final Demo DEMO = Demo.of("line: {of: rate, from: 0, to: 100, gives: 0..100}")
            .withQuestions("stated: {type: number, named(Stated), optional: true}")
            .withFacts("figures: {rate: {label(Rate), divide: x, by: y, times: 10, unless-given: stated}}");

    @ParameterizedTest
    @CsvSource({"x=1 y=3, 10/3", "x=1 y=3 stated=7, 7", "x=0 y=3, 0", "x=1 y=0, null", "x=1, null", "y=1, null"})
    void isTheExactQuotientUnlessTheRequestStatesIt(String answers, String expected) {
        assertThat(String.valueOf(figure().numberIn(DEMO.answers(answers)))).isEqualTo(expected);
    }

    @Test
    void isShownToSixPlacesAndKnowsItsQuestions() {
        assertThat(figure().valueIn(DEMO.answers("x=1 y=3"))).isEqualTo(Value.of(new BigDecimal("3.333333")));
        assertThat(figure().questions()).extracting(Question::id).containsExactly("x", "y", "stated");
    }

    private static Input figure() {
        return DEMO.scorecard().components().get(0).rule().operands().get(0);
    }
}
