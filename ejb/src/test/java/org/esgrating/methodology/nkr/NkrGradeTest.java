package org.esgrating.methodology.nkr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.scorecard.GradeStep;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NkrGradeTest {

    private static final Map<String, String> GOVERNMENT_GRADED = Map.of(
            "ESG-I", """
                    e.heating=0.5 e.greening=0.5 e.waste-sorting=0.5 s.demography=1 s.accessibility=0.5
                    g.disclosure=1 g.staff-training=0.5
                    """,
            "ESG-III", "",
            "ESG-V", "e.spending=emergencies-only s.access=many-lack g.compliance=serious-breaches");

    @ParameterizedTest
    @CsvSource({
        "5, ESG-I", "4.5, ESG-I", "4.4999999, ESG-II", "3.5000001, ESG-II", "3.5, ESG-III",
        "2.5000001, ESG-III", "2.5, ESG-IV", "1.5000001, ESG-IV", "1.5, ESG-V", "1, ESG-V"
    })
    void onlyTheTopGradeIncludesItsLowerEdge(String score, String grade) {
        assertThat(Nkr.METHOD.builtIn().scale().gradeOf(Rational.of(score)).id())
                .isEqualTo(grade);
    }

    @Test
    void aBankWithOneAndAHalfInEveryComponentIsInTheLowestGrade() {
        ScoreResult result = Subjects.score("financial", """
                e.green-policy=requirements e.green-assets-pct=1 s.labour-law=regular-breaches
                g.risk.staff-adequate=no g.reputation.management=low g.disclosure.accounts-sufficient=no
                g.strategy.plans=none
                """);

        assertThat(result.score().components().values()).containsOnly(Rational.of("1.5"));
        assertThat(result.grade().id()).isEqualTo("ESG-V");
    }

    @ParameterizedTest
    @CsvSource({
        "ESG-III, 1, ESG-II, up", "ESG-III, -1, ESG-IV, down", "ESG-I, 1, ESG-I, up",
        "ESG-I, -1, ESG-II, down", "ESG-V, -1, ESG-V, down", "ESG-V, 1.0, ESG-IV, up"
    })
    void aPeerShiftMovesOneGradeWithinTheScale(String base, String shift, String grade, String direction) {
        ScoreResult result =
                Subjects.score("government", GOVERNMENT_GRADED.get(base) + " peer.group-size=3 peer.shift=" + shift);

        assertThat(result.score().baseGrade().id()).isEqualTo(base);
        assertThat(result.grade().id()).isEqualTo(grade);
        assertThat(result.trace().grading().get(1).explanation().en())
                .endsWith(direction.equals("up") ? "within the scale: 1" : "within the scale: -1");
    }

    @Test
    void withNoShiftTheGroupMayBeOfAnySizeAndLeavesNoStep() {
        ScoreResult result = Subjects.score("government", "peer.shift=0 peer.group-size=2");

        assertThat(result.trace().grading()).extracting(GradeStep::id).containsExactly("base-grade");
        assertThat(result.warnings()).isEmpty();
    }
}
