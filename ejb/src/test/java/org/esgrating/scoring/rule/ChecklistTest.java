package org.esgrating.scoring.rule;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.Demo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecklistTest {

    private static final Demo LIST = Demo.of("""
            checklist: {items: [{when: a, points: 3, otherwise: 1, rulings: [D-1]}, {when: b, points: 4}],
                sums: [{min: 7, value: good}, {min: 3, value: 60}], otherwise: 5, gaps: {5: D-2}}""");

    @ParameterizedTest
    @CsvSource({
        "a=yes b=yes, 100, []",
        "a=no b=yes, 60, '[D-1, D-2]'",
        "a=yes b=no, 60, []",
        "a=no b=no, 5, [D-1]",
        "a=yes, 60, []"
    })
    void theFirstThresholdThatThePointsReachGivesTheValue(String answers, String value, String rulings) {
        assertThat(LIST.trace(answers).value()).hasToString(value);
        assertThat(LIST.trace(answers).rulings()).hasToString(rulings);
    }

    @Test
    void theTraceShowsEachItemAndTheSum() {
        TraceStep step = LIST.trace("a=no b=yes");

        assertThat(step.kind()).isEqualTo("checklist");
        assertThat(Steps.matches(step)).containsExactly("ITEM [a] false 1", "ITEM [b] true 4", "SUM [] true 5");
        assertThat(Steps.texts(step)).endsWith("The points add up to at least 3");
        assertThat(Steps.inputs(step)).containsExactly("a GIVEN", "b GIVEN");
        assertThat(Steps.texts(LIST.trace("a=no b=no"))).endsWith("The points reach no threshold");
    }
}
