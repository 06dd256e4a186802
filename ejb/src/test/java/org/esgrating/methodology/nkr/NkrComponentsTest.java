package org.esgrating.methodology.nkr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.Results.faults;
import static org.esgrating.methodology.Results.step;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The components that are a base table plus adjustments: tables 3 to 5 and 11 to 13. */
class NkrComponentsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            non-financial | E | e.impact=far-over-limits        | e.clean-technology          | 1   | 1.5
            non-financial | E | e.impact=slightly-over-limits   | e.clean-technology          | 1.5 | 2
            non-financial | E | e.impact=within-limits          | e.clean-technology          | 2.5 | 3
            non-financial | S | s.labour-law=regular-breaches   | s.invests-in-staff          | 1   | 1.5
            financial     | S | s.labour-law=isolated-breaches  | s.invests-in-staff          | 1.5 | 2
            financial     | S | s.labour-law=compliant          | s.invests-in-staff          | 2.5 | 3
            government    | E | e.spending=emergencies-only     | e.green-procurement         | 1   | 1.5
            government    | E | e.spending=steady-improvement   | e.green-procurement         | 1.5 | 2
            government    | E | e.spending=restoration          | e.green-procurement         | 2.5 | 3
            government    | S | s.access=many-lack              | s.invests-in-infrastructure | 1   | 1.5
            government    | S | s.access=some-lack              | s.invests-in-infrastructure | 1.5 | 2.5
            government    | S | s.access=equal                  | s.invests-in-infrastructure | 2.5 | 3
            government    | G | g.compliance=serious-breaches   | g.digital-services          | 1   | 1.5
            government    | G | g.compliance=minor-breaches     | g.digital-services          | 2   | 2.5
            government    | G | g.compliance=compliant          | g.digital-services          | 2.5 | 3
            """)
    void baseTables(String profile, String component, String row, String column, String ifNo, String ifYes) {
        assertValue(profile, component, row + " " + column + "=no", ifNo);
        assertValue(profile, component, row + " " + column + "=yes", ifYes);
    }

    @ParameterizedTest
    @CsvSource({
        "no-requirements, 1, 1.5, 2",
        "requirements, 1.5, 2, 3",
        "passive-growth, 2, 2.5, 3",
        "deliberate-growth, 2.5, 3, 3"
    })
    void twoAndTwentyPerCentOfGreenAssetsBelongToTheOuterColumns(
            String policy, String low, String middle, String high) {
        Map.of("0", low, "2", low, "2.001", middle, "19.999", middle, "20", high, "100", high)
                .forEach((share, expected) -> assertValue(
                        "financial", "E", "e.green-policy=" + policy + " e.green-assets-pct=" + share, expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            non-financial | E          | 0  | 1.5 | e.resource-saving e.restoration
            non-financial | E          | 0  | 1   | e.suppliers
            non-financial | E          | -3 | 0   | e.one-off-damage e.lawsuits
            financial     | E          | 0  | 0.5 | e.resource-saving
            financial     | E          | 0  | 1.5 | e.green-preferences
            financial     | E          | 0  | 2   | e.restoration
            financial     | E          | -1 | 0   | e.harmful-portfolio e.harmful-project
            non-financial | S          | 0  | 1   | s.extra-benefits s.safety-investment s.suppliers s.community
            financial     | S          | 0  | 0.5 | s.fair-pay
            financial     | S          | -1 | 0   | s.conflicts s.precarious-work s.layoffs s.data-leaks s.public-harm
            non-financial | S          | -2 | 0   | s.safety-breaches
            government    | E          | 0  | 0.5 | e.heating e.water-treatment e.clean-transport
            government    | E          | 0  | 0.5 | e.waste-sorting e.greening e.private-investment
            government    | E          | -2 | 0   | e.emergency-failure
            government    | S          | 0  | 0.5 | s.accessibility s.human-potential
            government    | S          | -1 | 1   | s.demography
            government    | S          | -1 | 0   | s.conflicts
            government    | G          | 0  | 1   | g.disclosure g.faster-services g.lean-structure g.staff-training
            financial     | g.risk     | -1 | 1   | g.risk.insurance
            financial     | g.risk     | -3 | 1   | g.risk.track-record
            financial     | g.strategy | -1 | 1   | g.strategy.risk-effect
            financial     | g.strategy | 0  | 1   | g.strategy.clean-research
            """)
    void anAdjustmentTakesQuarterStepsWithinItsRange(
            String profile, String node, BigDecimal low, BigDecimal high, String ids) {
        BigDecimal quarter = new BigDecimal("0.25");
        String baseOfThree = node.startsWith("g.") ? "g.risk.board-review=never g.strategy.plans=general " : "";
        for (String id : ids.split(" ")) {
            for (BigDecimal amount = low; amount.compareTo(high) <= 0; amount = amount.add(quarter)) {
                BigDecimal expected = amount.add(new BigDecimal(3)).max(BigDecimal.ONE);
                assertValue(profile, node, baseOfThree + id + "=" + amount, expected.toString());
            }
            for (BigDecimal wrong : List.of(low.subtract(quarter), high.add(quarter), low.add(new BigDecimal("0.1")))) {
                assertThat(faults(() -> Subjects.score(profile, id + "=" + wrong)))
                        .containsExactly(id + " out-of-range");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            non-financial | E | 3.5  | e.impact=far-over-limits e.resource-saving=1.5 e.restoration=1.5
            non-financial | E | 3.25 | e.impact=far-over-limits e.resource-saving=1.5 e.restoration=1.5 e.lawsuits=-1.25
            non-financial | E | 1    | e.lawsuits=-3 e.one-off-damage=-3
            financial     | E | 5    | e.restoration=2 e.green-preferences=1.5
            financial     | S | 4.5  | s.invests-in-staff=no s.suppliers=1 s.community=1 s.fair-pay=0.5
            government    | G | 4.5  | g.digital-services=no g.disclosure=1 g.lean-structure=1 g.staff-training=1
            """)
    void theSumOfAdjustmentsIsHeldAndThenTheComponent(
            String profile, String component, String expected, String changes) {
        assertValue(profile, component, changes, expected);
    }

    private static void assertValue(String profile, String node, String changes, String expected) {
        assertThat(step(Subjects.score(profile, changes), node).value())
                .as(changes)
                .isEqualTo(Rational.of(expected));
    }
}
