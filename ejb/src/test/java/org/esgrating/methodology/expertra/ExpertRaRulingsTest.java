package org.esgrating.methodology.expertra;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.methodology.Requests;
import org.esgrating.methodology.Results;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpertRaRulingsTest {

    @Test
    void minorMisstatementLowersTransparencyByAtMostOne() {
        assertThat(Companies.factor("g.transparency", "misstatement=-0.75"))
                .isEqualTo(Companies.factor("g.transparency", "").minus(Rational.of("0.75")));
        assertThat(Companies.score("g.transparency.misstatement=-1").rulings()).contains("ERA-16");
        assertThat(Results.faults(() -> Companies.score("g.transparency.misstatement=-1.25")))
                .containsExactly("g.transparency.misstatement out-of-range");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            e.air.emissions=average | ERA-1
            e.air.emissions=far-above | ERA-1
            e.air.emissions=far-above e.air.heavy-industry=yes | ""
            e.water.use=average | ERA-1
            e.water.use=average e.water.heavy-industry=yes | ""
            e.water.use=not-metered e.water.heavy-industry=yes | ERA-1
            e.waste.hazardous-substances=-1 | ""
            e.waste.hazardous-substances=-1.5 | ERA-2
            s.pay.labour-sanctions=-2 | ERA-2
            g.board.formal=-2 | ERA-2
            g.risk.high-appetite=-2 | ERA-2
            g.owners.abuses=-2 | ERA-2
            g.section.other=-2 | ERA-2
            s.welfare.medical-pct=25 | ERA-5
            s.welfare.pension-pct=80 | ERA-5
            s.welfare.pension-pct=79 | ""
            g.board.weak-practice=-0.5 | ERA-8
            support=moderate | ""
            support=strong | ERA-10
            stress.social-law=strong | ""
            stress.social-law=very-strong | ERA-10
            support=moderate stress.other=moderate | ERA-11
            """)
    void aRulingIsNamedOnlyWhereItIsUsed(String changes, String ruling) {
        // Every calculation reads LTIFR, the audit opinion and who is independent: ERA-7, ERA-9 and ERA-15.
        assertThat(Companies.score(changes).rulings())
                .containsExactlyInAnyOrder(("ERA-7 ERA-9 ERA-15 " + ruling).split(" "));
    }

    @Test
    void aBankRestsOnTheChecklistsAnswersAndTheSharedWeights() {
        ScoreResult result = Companies.score("bank", "");

        assertThat(Results.step(result, "e.green").rulings()).containsExactly("ERA-3");
        assertThat(Results.step(result, "S").rulings()).containsExactly("ERA-4");
        assertThat(Results.step(result, "G").rulings()).containsExactly("ERA-4");
    }

    @Test
    void anEmptySocialPlanRestsOnARuling() {
        ScoreResult result = Companies.score("""
        s.plan.pay-equality=not-applicable s.plan.protection=not-applicable
        s.plan.safety=not-applicable s.plan.client-satisfaction=not-applicable
        """);

        assertThat(Results.step(result, "s.plan").rulings()).containsExactly("ERA-6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ERA-1 | 0 | e.air.emissions=average | e.air | 0
            ERA-1 | 1 | e.water.use=not-metered e.water.heavy-industry=yes | e.water | -1
            ERA-5 | 0 | s.welfare.medical-pct=80 | s.welfare.medical | 1
            ERA-5 | 1 | s.welfare.pension-pct=25 | s.welfare.pension | -1
            """)
    void anAlternativeReadingChangesItsStep(String ruling, int alternative, String changes, String step, String value) {
        ScoreResult result = ExpertRa.METHOD
                .builtIn()
                .underAlternative(ruling, alternative)
                .scorecard("non-financial")
                .score(Submission.of(Companies.answers("non-financial", changes)), Requests.TODAY, true);

        assertThat(Results.step(result, step).value()).isEqualTo(Rational.of(value));
    }
}
