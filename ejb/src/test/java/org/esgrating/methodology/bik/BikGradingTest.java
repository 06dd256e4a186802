package org.esgrating.methodology.bik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.bik.BikRequests.request;
import static org.esgrating.methodology.bik.BikRequests.score;

import java.util.List;
import org.esgrating.methodology.Requests;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.GradeStep;
import org.esgrating.scoring.scorecard.Scale;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From the score to the grade. */
class BikGradingTest {
    /** E 9, S 23.75 and G 30 points make 62.75, a BB.esg with room to move either way. */
    private static final String MIDDLING = """
            e.strategy.level=leading e.waste.level=leading
            s.csr.level=leading s.marketing.level=leading s.pay.pct-of-national=200 s.pay.max-to-min=2
            s.welfare.medical=yes s.welfare.training=yes s.safety.low-risk=yes s.safety.rules=yes
            s.risks.equality-plans=yes s.risks.protection-plans=yes s.risks.iso-26000=yes s.risks.turnover-plans=yes
            g.strategy.document=yes g.strategy.stable=yes g.strategy.targets-met=yes g.strategy.sustainable=yes
            g.board.pursues-goals=yes g.board.stable=yes g.board.reputable=yes g.board.pay-linked=yes
            g.board.no-interference=yes g.risk.policy=yes g.risk.unit=yes g.risk.reporting=yes
            g.risk.information-security=yes g.risk.supply-chain=yes g.transparency.consistent=yes
            g.transparency.assessed=yes g.transparency.esg-reports=yes g.transparency.accounts=yes
            g.transparency.other-disclosure=yes g.transparency.open-access=yes
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            93 | AAA.esg | AA.esg
            86 | AA.esg | A.esg
            79 | A.esg | BBB.esg
            69 | BBB.esg | BB.esg
            59 | BB.esg | B.esg
            49 | B.esg | CCC.esg
            39 | CCC.esg | CC.esg
            """)
    void anEdgeBelongsToTheBetterGrade(int edge, String at, String below) {
        Scale scale = BikRequests.EDITION.scale();

        assertThat(scale.gradeOf(Rational.of(edge)).id()).isEqualTo(at);
        assertThat(scale.gradeOf(Rational.of(edge).minus(Rational.of(1, 1_000_000_000)))
                        .id())
                .isEqualTo(below);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            correction.social=0 | BB.esg
            correction.social=-0.49 | BB.esg
            correction.social=-0.5 | B.esg
            correction.environmental=-0.8 | B.esg
            correction.governance=-1.49 | B.esg
            correction.harmful-products=-1.5 | CCC.esg
            correction.social=-1.5 correction.governance=-1.5 | CCC.esg
            correction.social=-1.5 correction.governance=-1.5 correction.sustainability-body=0.8 | CCC.esg
            correction.social=-0.3 correction.governance=-0.3 | B.esg
            correction.sustainability-body=0.49 | BB.esg
            correction.sustainability-body=0.5 | BBB.esg
            correction.sustainability-body=0.8 correction.social=-0.8 | BB.esg
            modifier=1 | BBB.esg
            modifier=-1 | B.esg
            correction.sustainability-body=0.8 modifier=1 | A.esg
            correction.social=-1.5 modifier=-1 | CC.esg
            """)
    void correctionsAndTheModifierMoveTheGrade(String changes, String grade) {
        ScoreResult result = middling(changes);

        assertThat(result.score().baseGrade().id()).isEqualTo("BB.esg");
        assertThat(result.grade().id()).isEqualTo(grade);
        assertThat(result.triggered()).isFalse();
    }

    @Test
    void eachMoveStopsAtTheEndOfTheScale() {
        assertThat(score("office", "correction.social=-1.5 modifier=-1").grade().id())
                .isEqualTo("CC.esg");
        assertThat(score("office", "correction.social=-1.5 modifier=1").grade().id())
                .isEqualTo("CCC.esg");

        ScoreRequest perfect = Requests.request(Requests.cases("bik").get(2).getJsonObject("request"));
        ScoreResult result = BikRequests.EDITION.score(
                Requests.changed(perfect, "correction.governance=0 correction.sustainability-body=0.8 modifier=-1"),
                Requests.TODAY,
                true);
        assertThat(result.trace().grading())
                .map(step -> step.to().id())
                .containsExactly("AAA.esg", "AAA.esg", "AA.esg");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trigger=environmental-damage trigger.date=2026-03-01 | C.esg | true
            trigger=catastrophe trigger.date=2024-01-01 | C.esg | true
            trigger=unrest trigger.date=2025-06-30 modifier=1 | C.esg | true
            trigger=income-collapse trigger.date=2024-01-01 trigger.remedied=yes | CC.esg | true
            trigger=shutdown trigger.date=2023-12-31 | BB.esg | false
            trigger=shutdown trigger.date=2023-12-31 trigger.remedied=yes modifier=1 | BBB.esg | false
            trigger=none trigger.date=2030-01-01 trigger.remedied=yes | BB.esg | false
            trigger.date=2026-01-01 | BB.esg | false
            """)
    void aRecentEventSetsTheGrade(String changes, String grade, boolean triggered) {
        ScoreResult result = middling(changes);

        assertThat(result.grade().id()).isEqualTo(grade);
        assertThat(result.triggered()).isEqualTo(triggered);
        assertThat(result.score().exact()).isEqualTo(Rational.of("62.75"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            correction.social=-0.8 | The corrections add up to -0.8; the move in grades, within the scale: -1
            correction.social=-1.5 correction.governance=-1.5 | The corrections add up to -3, held to -2; the move in grades, within the scale: -2
            modifier=1 | The move in grades, within the scale: 1
            trigger=unrest trigger.date=2023-12-31 | The event took place before 2024 and does not affect the grade
            trigger=unrest trigger.date=2025-01-01 | The event took place in 2024 or later and sets the grade; it has not been remedied
            trigger=unrest trigger.date=2025-01-01 trigger.remedied=yes | The event took place in 2024 or later and sets the grade; it has been remedied
            """)
    void theTraceExplainsEachStep(String changes, String explanation) {
        List<GradeStep> steps = middling(changes).trace().grading();

        assertThat(steps).hasSize(2);
        assertThat(steps.get(1).explanation().en().replace('−', '-')).isEqualTo(explanation);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | correction.social=-1.5 | B.esg
            0 | correction.social=-0.8 | B.esg
            0 | correction.sustainability-body=0.5 | BB.esg
            1 | correction.social=-0.8 | BB.esg
            1 | correction.social=-1.5 | B.esg
            2 | correction.social=-0.1 | B.esg
            2 | correction.sustainability-body=0.8 | BB.esg
            """)
    void otherRoundingsGiveOtherGrades(int alternative, String changes, String grade) {
        Edition edition = BikRequests.EDITION.underAlternative("BIK-11", alternative);

        assertThat(edition.score(request("non-polluting", MIDDLING + changes), Requests.TODAY, false)
                        .grade()
                        .id())
                .isEqualTo(grade);
    }

    private static ScoreResult middling(String changes) {
        return score("non-polluting", MIDDLING + changes);
    }
}
