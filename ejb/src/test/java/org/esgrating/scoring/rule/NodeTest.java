package org.esgrating.scoring.rule;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.scoring.Demo;
import org.junit.jupiter.api.Test;

class NodeTest {

    private static final Demo CAPPED = Demo.of("""
            ladder: {start: 60, caps: [{when: {x: '> 0'}, cap: 20}]}, adjustments: {within: 0..100},
                questions: {up: {type: adjustment, named(Up), range: 0..30}}, rulings: [D-1],
                caps: [{when: a, cap: 50}, {when: b, cap: 10}], checks: [{when: {size: small}, rulings: [D-2, D-1]}]""");

    @Test
    void capsComeAfterAdjustments() {
        TraceStep step = CAPPED.trace("up=30 a=yes");

        assertThat(step.value()).hasToString("50");
        assertThat(Steps.parts(step)).containsExactly("E#base 60 50", "E#adjustments 30 50", "E#caps -40 50");
        assertThat(Steps.inputs(step.steps().get(2))).containsExactly("a GIVEN");
    }

    @Test
    void aCapAboveTheValueIsShownAndChangesNothing() {
        TraceStep step = CAPPED.trace("x=1 a=yes");

        assertThat(Steps.parts(step)).containsExactly("E#base 20 50", "E#caps 0 50");
        assertThat(Steps.matches(step.steps().get(1))).containsExactly("CAP [a] false 50");
    }

    @Test
    void aMeanKeepsItsPartsInPlaceOfABase() {
        Demo demo = Demo.of("mean: {of: [{head(only), weight: 100, ladder: {start: 80}}]}, caps: [{when: a, cap: 30}]");

        assertThat(Steps.parts(demo.trace("a=yes"))).containsExactly("only 80 50", "E#caps -50 50");
    }

    @Test
    void namesItsOwnRulingsAlwaysAndAChecksOnlyWhenItHolds() {
        assertThat(CAPPED.trace("size=large").rulings()).containsExactly("D-1");
        assertThat(CAPPED.trace("size=small").rulings()).containsExactly("D-1", "D-2");
    }

    @Test
    void canBeWorkedOutAloneAndListsWhatCanChangeIt() {
        Node node = CAPPED.scorecard().components().get(0);

        assertThat(node.value(CAPPED.answers("up=5"))).hasToString("65");
        assertThat(node.conditions())
                .extracting(each -> each.describe().en())
                .containsExactly("X: above 0", "A: yes", "B: yes");
    }
}
