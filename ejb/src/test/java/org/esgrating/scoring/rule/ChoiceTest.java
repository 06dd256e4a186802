package org.esgrating.scoring.rule;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.Demo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChoiceTest {

    private static final Demo SIZE = Demo.of("choice: {of: size, values: {small: fair, large: 20}}");

    @Test
    void anOptionGivesItsLevelWithTheLevelsRulings() {
        TraceStep step = SIZE.trace("size=small");

        assertThat(step.kind()).isEqualTo("choice");
        assertThat(step.value()).hasToString("50");
        assertThat(step.level().id()).isEqualTo("fair");
        assertThat(step.rulings()).containsExactly("D-3");
        assertThat(Steps.matches(step)).containsExactly("OPTION [size] true 50");
        assertThat(Steps.texts(step)).containsExactly("Small");
        assertThat(Steps.inputs(step)).containsExactly("size GIVEN");
    }

    @Test
    void noAnswerGivesTheLowestValueAndSaysSo() {
        TraceStep step = SIZE.trace("");

        assertThat(step.value()).hasToString("20");
        assertThat(step.level()).isNull();
        assertThat(step.rulings()).containsExactly("D-0");
        assertThat(Steps.texts(step)).containsExactly("Not answered: scored as the worst answer");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{yes: 70, no: 30}", "{true: 70, false: 30}"})
    void aYesNoQuestionHasTwoValues(String values) {
        Demo demo = Demo.of("choice: {of: a, values: " + values + "}");

        assertThat(demo.trace("a=yes").value()).hasToString("70");
        assertThat(demo.trace("a=no").value()).hasToString("30");
    }
}
