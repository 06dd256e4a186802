package org.esgrating.scoring.rule;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.Demo;
import org.esgrating.scoring.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {

    private static final Demo PLAN = Demo.of("""
            plan: {items: {p: 3, q: 1}, credit: {done: 1, half: 0.5, not: 0}, from: 0, to: 1, gives: 0..100,
                if-none: 70, if-none-rulings: [D-1]}""")
            .withQuestions(
                    "p: {type: choice, named(P), options: $states}, q: {type: choice, named(Q), options: $states, ignored-when: a}")
            .replacing(
                    "  top: 100",
                    "  top: 100\n  states: {done: {label(D)}, half: {label(H)}, not: {label(N)}, moot: {label(M)}}");

    @ParameterizedTest
    @CsvSource({
        "p=done q=done, 100",
        "p=done q=not, 75",
        "p=half q=done, 62.5",
        "q=done, 25",
        "p=moot q=half, 50",
        "p=done q=not a=yes, 100",
        "p=moot q=moot, 70"
    })
    void givesTheShareEarnedOfTheItemsThatApply(String answers, String value) {
        assertThat(PLAN.trace(answers).value()).isEqualTo(Rational.of(value));
    }

    @Test
    void theTraceShowsEachItemTheShareAndTheLine() {
        TraceStep step = PLAN.trace("p=done q=not");

        assertThat(step.kind()).isEqualTo("plan");
        assertThat(Steps.matches(step))
                .containsExactly("ITEM [p] true 3", "ITEM [q] false 0", "SUM [] true 3", "LINE [] true 75");
        assertThat(Steps.texts(step)).contains("3 earned out of 4");
    }

    @Test
    void whenNothingAppliesTheTraceSaysSo() {
        TraceStep step = PLAN.trace("p=moot a=yes");

        assertThat(Steps.texts(step)).containsExactly("P: does not apply", "Q: does not apply", "No item applies");
        assertThat(Steps.inputs(step)).containsExactly("p GIVEN", "q IGNORED");
        assertThat(step.rulings()).containsExactly("D-1");
        assertThat(PLAN.replacing("if-none: 70,", "").trace("p=moot a=yes").value())
                .hasToString("100");
    }
}
