package org.esgrating.methodology.bik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.Results.step;
import static org.esgrating.methodology.bik.BikRequests.request;
import static org.esgrating.methodology.bik.BikRequests.score;

import java.util.List;
import org.esgrating.methodology.Requests;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Ruling;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A ruling is named where it decided something, and nowhere else. */
class BikRulingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BIK-3 | industrial | e.accounting | .air=yes .water=yes .soil=yes .energy=yes | .spending=yes
            BIK-3 | office | g.board | .pursues-goals=yes .stable=yes .reputable=yes .pay-linked=yes | .no-interference=yes
            BIK-4 | office | g.reputation | .no-corruption=yes .no-arrears=yes .no-prosecution=yes .no-investigations=yes .no-litigation=yes .no-owner-conflicts=yes .no-adverse-audit=yes .no-bad-press=yes .no-frequent-changes=yes | .no-violations=yes
            BIK-7 | city | e.air | .kg-per-head=86 .tonnes-per-km2=640 | .tonnes-per-km2=641
            BIK-7 | region | e.air | .kg-per-head=170 .tonnes-per-km2=9 | .tonnes-per-km2=8
            BIK-8 | city | s.unemployment | .pct=7 | .pct=5
            BIK-8 | city | s.life | .years=81 | .years=70
            BIK-8 | city | s.life | .years=78 | .years=78.1
            BIK-8 | city | s.life | .years=74 | .years=73.9
            BIK-8 | city | s.crime | .index=2.8 | .index=2.9
            BIK-8 | city | s.crime | .index=6.2 | .index=6.3
            BIK-8 | city | s.crime | .index=9.5 | .index=9.6
            BIK-8 | city | s.crime | .index=13.5 | .index=13.6
            BIK-8 | city | g.income | .growth-pct=-1 | .growth-pct=1
            BIK-9 | city | s.internet | .freedom=free .access-pct=80 | .access-pct=85
            BIK-9 | city | s.internet | .freedom=partly-free .access-pct=85 | .access-pct=84
            BIK-10 | city | s.health | .budget-pct=7 .usd-per-head=2500 | .usd-per-head=1500
            BIK-10 | city | s.health | .budget-pct=2.99 .usd-per-head=250 | .budget-pct=3
            BIK-10 | city | s.education | .budget-pct=2.99 .usd-per-head=300 | .budget-pct=3
            BIK-12 | city | s.life | .years=- | .years=75
            """)
    void aFactorNamesItsRuling(String ruling, String profile, String factor, String using, String changeToAvoidIt) {
        assertThat(step(score(profile, factor, using), factor).rulings()).contains(ruling);
        assertThat(step(score(profile, factor, using + " " + changeToAvoidIt), factor)
                        .rulings())
                .doesNotContain(ruling);
    }

    @Test
    void everyScoreRestsOnTheLevelPointsAndTheWeights() {
        assertThat(example("city").rulings()).containsExactlyInAnyOrder("BIK-1", "BIK-2", "BIK-16", "BIK-17", "BIK-18");
        assertThat(example("office").rulings())
                .containsExactlyInAnyOrder("BIK-1", "BIK-2", "BIK-5", "BIK-14", "BIK-17");
    }

    @Test
    void roundingIsNamedOnlyWhenThereIsAFraction() {
        assertThat(score("office", "correction.social=-0.8").rulings()).contains("BIK-11");
        assertThat(score("office", "correction.social=-1").rulings()).doesNotContain("BIK-11");
        assertThat(score("office", "correction.social=-1.5 correction.governance=-0.8")
                        .rulings())
                .doesNotContain("BIK-11");
    }

    @Test
    void twoOfTheTwentyAreAssumed() {
        List<Ruling> rulings = BikRequests.EDITION.about().rulings();

        assertThat(rulings).hasSize(20);
        assertThat(rulings).filteredOn(Ruling::assumed).map(Ruling::id).containsExactly("BIK-1", "BIK-11");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | 100 80 60 40 20
            1 | 100 80 60 40 0
            2 | 100 70 50 30 0
            """)
    void levelsMayHaveOtherPoints(int alternative, String points) {
        Edition edition = BikRequests.EDITION.underAlternative("BIK-1", alternative);

        assertThat(BikRequests.LEVELS)
                .map(chosen -> edition.score(request("office", "s.csr.level=" + chosen), Requests.TODAY, true))
                .map(result -> step(result, "s.csr").value().toString())
                .containsExactly(points.split(" "));
    }

    private static ScoreResult example(String profile) {
        return BikRequests.EDITION.score(Requests.example("bik-" + profile), Requests.TODAY, false);
    }
}
