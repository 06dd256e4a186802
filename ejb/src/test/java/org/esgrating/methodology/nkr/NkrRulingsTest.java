package org.esgrating.methodology.nkr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.Results.step;

import org.esgrating.methodology.Requests;
import org.esgrating.methodology.Results;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NkrRulingsTest {

    @ParameterizedTest
    @CsvSource({"financial, e, E", "government, e, E", "non-financial, s, S", "financial, s, S", "government, s, S"})
    void oneOffDamageLowersItsComponentInEveryProfileForThreeYears(String profile, String prefix, String component) {
        String id = prefix + ".one-off-damage";

        ScoreResult result = Subjects.score(profile, id + "=-1.25 " + id + ".date=2023-03-01");

        // The best base value is 3.
        assertThat(result.score().components().get(component)).isEqualTo(Rational.of("1.75"));
        assertThat(result.rulings()).contains("NKR-8");
        assertThat(Results.faults(() -> Subjects.score(profile, id + "=-1 " + id + ".date=2023-02-28")))
                .containsExactly(id + " contradiction");
        assertThat(Results.warnings(Subjects.score(profile, id + "=-1"))).contains(id + ".date date-missing");
    }

    @Test
    void aYearOrTwoOfIfrsStatementsCapsDisclosureAtFour() {
        ScoreResult result = Subjects.score("financial", "g.disclosure.ifrs=recent");

        assertThat(Results.step(result, "g.disclosure").value()).isEqualTo(Rational.of(4));
        assertThat(result.rulings()).contains("NKR-9");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            government    | ''                                   | NKR-1
            government    | e.heating=0.5                        | NKR-1 NKR-2
            financial     | ''                                   | NKR-1 NKR-3 NKR-6
            financial     | g.risk.modern-technology=no          | NKR-1 NKR-3 NKR-6
            financial     | g.reputation.independent-director=no | NKR-1 NKR-3 NKR-6 NKR-7
            financial     | g.strategy.project-screening=limited | NKR-1 NKR-3 NKR-6 NKR-7
            non-financial | impact-category=I                    | NKR-1 NKR-3 NKR-6
            non-financial | impact-category=II                   | NKR-1 NKR-3 NKR-4 NKR-6
            non-financial | impact-category=III                  | NKR-1 NKR-3 NKR-4 NKR-6
            non-financial | impact-category=IV                   | NKR-1 NKR-3 NKR-6
            non-financial | impact-category=none                 | NKR-1 NKR-3 NKR-4 NKR-6
            non-financial | impact-category=II e.weight=43       | NKR-1 NKR-3 NKR-6
            """)
    void aRulingIsNamedOnlyWhereItWasUsed(String profile, String changes, String rulings) {
        assertThat(Subjects.score(profile, changes).rulings()).containsExactlyInAnyOrder(rulings.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NKR-2 | 0 | E | 4.5  | e.impact=far-over-limits e.resource-saving=1.5 e.restoration=1.5 e.suppliers=0.5
            NKR-2 | 1 | E | 5    | e.impact=far-over-limits e.resource-saving=1.5 e.restoration=1.5 e.suppliers=0.5
            NKR-2 | 2 | G | 4.3  | g.risk.system=none g.risk.insurance=1 g.risk.track-record=1
            NKR-3 | 0 | G | 4.1  | g.risk.system=none
            NKR-3 | 1 | G | 4.4  | g.risk.system=none
            """)
    void anAlternativeChangesItsComponent(
            String ruling, int alternative, String component, String expected, String changes) {
        assertThat(under(ruling, alternative, changes).score().components())
                .containsEntry(component, Rational.of(expected));
    }

    @ParameterizedTest
    @CsvSource({"0, II, 45", "0, III, 35", "1, II, 40", "1, III, 40"})
    void theMiddleCategoriesMayWeighOtherwise(int alternative, String category, int weight) {
        assertThat(step(under("NKR-4", alternative, "impact-category=" + category), "E")
                        .weight())
                .isEqualTo(Rational.of(weight));
    }

    private static ScoreResult under(String ruling, int alternative, String changes) {
        return Nkr.METHOD
                .builtIn()
                .underAlternative(ruling, alternative)
                .score(Subjects.request("non-financial", changes), Requests.TODAY, true);
    }
}
