package org.esgrating.scoring.rule;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.Demo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LadderTest {

    private static final Demo LADDER = Demo.of("""
            ladder: {start: 90, caps: [{require: a, cap: 40}, {when: b, cap: 70, rulings: [D-1]},
                {when: {size: small}, cap: 40}]}""");

    @ParameterizedTest
    @CsvSource({"a=yes b=no, 90, []", "a=yes b=yes, 70, [D-1]", "a=no b=no, 40, []", "a=no b=yes, 40, [D-1]"})
    void comesDownToTheLowestCapThatHolds(String answers, String value, String rulings) {
        assertThat(LADDER.trace(answers).value()).hasToString(value);
        assertThat(LADDER.trace(answers).rulings()).hasToString(rulings);
    }

    @Test
    void theTraceListsEveryCapThatHoldsAndMarksTheDecidingOnes() {
        TraceStep step = LADDER.trace("a=no b=yes size=small");

        assertThat(step.kind()).isEqualTo("ladder");
        assertThat(Steps.matches(step)).containsExactly("CAP [a] true 40", "CAP [b] false 70", "CAP [size] true 40");
        assertThat(Steps.texts(step)).containsExactly("A: no", "B: yes", "Size: Small");
        assertThat(Steps.inputs(step)).containsExactly("a GIVEN", "b GIVEN", "size GIVEN");
        assertThat(LADDER.trace("a=yes b=no size=large").matches()).isEmpty();
    }
}
