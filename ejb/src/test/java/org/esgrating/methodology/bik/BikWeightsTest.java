package org.esgrating.methodology.bik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.esgrating.methodology.Results.faults;
import static org.esgrating.methodology.Results.step;
import static org.esgrating.methodology.bik.BikRequests.score;

import java.util.Arrays;
import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.rule.TraceStep;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The weights of tables 2.2 and 2.3, and the two ways in which they change. */
class BikWeightsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            industrial | 100 | E | air=4 water=4 soil=4 waste=4 strategy=5 plans=4 accounting=4 renewables=4
            industrial | 100 | S | csr=5 pay=5 welfare=5 safety=5 risks=5 marketing=4 equality=5
            industrial | 100 | G | reputation=7 strategy=7 board=7 risk=7 transparency=5
            non-polluting | 100 | E | air=1 water=1 soil=1 waste=2 strategy=7 plans=4 accounting=2 renewables=6
            non-polluting | 100 | S | csr=6 pay=6 welfare=6 safety=5 risks=5 marketing=4 equality=6
            non-polluting | 100 | G | reputation=8 strategy=8 board=8 risk=8 transparency=6
            office | 89 | E | strategy=7 renewables=6
            office | 89 | S | csr=6 pay=6 welfare=6 safety=5 risks=5 marketing=4 equality=6
            office | 89 | G | reputation=8 strategy=8 board=8 risk=8 transparency=6
            financial | 100 | E | strategy=7 renewables=6 investing=7
            financial | 100 | S | csr=5 pay=5 welfare=5 safety=4 risks=5 marketing=4 equality=5 investing=7
            financial | 100 | G | reputation=8 strategy=9 board=8 risk=9 transparency=6
            city | 100 | E | air=4 water=4 soil=4 waste=4 strategy=5 plans=4 spending=6 incentives=4 renewables=5
            region | 100 | E | air=4 water=4 soil=4 waste=4 strategy=5 plans=4 spending=6 incentives=4 renewables=5
            region | 100 | S | income=3 unemployment=3 population=3 life=3 internet=3 health=3 education=3 degrees=3 crime=3 rights=3
            city | 100 | G | income=5 investment=5 strategy=5 budget=5 administration=5 transparency=5
            """)
    void eachFactorHasItsShareOfTheScore(String profile, int total, String component, String expected) {
        assertThat(step(score(profile, ""), component).steps())
                .map(factor -> factor.id().substring(2) + "=" + factor.weight().times(Rational.of(total, 100)))
                .containsExactly(expected.split(" "));
    }

    @Test
    void factorsThatAreNotRaisedShrinkInProportion() {
        // Air and water take 8 + 6, which leaves 19 to the factors that had 25.
        ScoreResult result = score(
                "industrial",
                "e.air.weight-multiplier=2 e.water.weight-multiplier=1.5 e.soil.weight-multiplier=1"
                        + " e.air.level=leading e.strategy.level=normal");

        assertThat(step(result, "E").weight()).isEqualTo(Rational.of(33));
        assertThat(step(result, "E").steps())
                .map(TraceStep::weight)
                .containsExactlyElementsOf(Arrays.stream("8 6 3.04 3.04 3.8 3.04 3.04 3.04".split(" "))
                        .map(Rational::of)
                        .toList());
        assertThat(result.score().exact()).isEqualTo(Rational.of("9.9"));
        assertThat(explanations(result, "e.air")).contains("The weight is raised from 4 to 8");
        assertThat(explanations(result, "e.strategy"))
                .contains("The weight is lowered from 5 to 3.8, since other factors were raised");
    }

    @ParameterizedTest
    @ValueSource(strings = {"e.air", "e.water", "e.soil", "e.waste", "e.plans", "e.accounting"})
    void everyImpactFactorCanBeRaised(String factor) {
        assertThat(step(score("industrial", factor, ".weight-multiplier=1.25"), factor)
                        .weight())
                .isEqualTo(Rational.of(5));
    }

    @Test
    void aMultiplierOfOneLeavesNoMark() {
        assertThat(score("industrial", "e.air.weight-multiplier=1")).isEqualTo(score("industrial", ""));
    }

    @Test
    void raisedWeightsMustStayBelowTheWholeComponent() {
        String raised = "e.air.weight-multiplier=2 e.water.weight-multiplier=2 e.soil.weight-multiplier=1.5"
                + " e.waste.weight-multiplier=1.5 e.plans.weight-multiplier=";

        assertThat(step(score("industrial", raised + "1.24"), "e.plans").weight())
                .isEqualTo(Rational.of("4.96"));
        assertThat(faults(() -> score("industrial", raised + "1.25")))
                .containsExactly(
                        "e.air.weight-multiplier contradiction",
                        "e.water.weight-multiplier contradiction",
                        "e.soil.weight-multiplier contradiction",
                        "e.waste.weight-multiplier contradiction",
                        "e.plans.weight-multiplier contradiction");
        assertThatThrownBy(() -> score("industrial", raised + "2")).hasMessageContainingAll("36", "33", "BIK-6");
    }

    private static List<String> explanations(ScoreResult result, String factor) {
        return step(result, factor).matches().stream()
                .map(match -> match.text().en())
                .toList();
    }
}
