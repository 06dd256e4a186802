package org.esgrating.register.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The warnings that stand beside a grade. Those of incidents are in {@link IncidentsTest}. */
class QualifierTest {
    private static final String DAY = "2026-06-01";

    private final Life bik = Life.bik();

    @Test
    void missingAnswersMayHaveLoweredAGradeUnlessAnIncidentSetsIt() {
        bik.act(DAY, Asks.bik(""));
        assertThat(warnings(bik, DAY, "incomplete")).singleElement().asString().contains("may be too low");

        bik.act(DAY, Asks.trigger("trigger=catastrophe trigger.date=2026-05-10"));
        assertThat(warnings(bik, DAY, "incomplete")).singleElement().asString().contains("An incident sets the grade");
    }

    @Test
    void aCompleteAssessmentIsNotCalledIncompleteWithOrWithoutAnIncident() {
        Life company = Life.expertRa();
        company.act(DAY, Asks.expertRa("ESG-II"));
        assertThat(warnings(company, DAY, "incomplete")).isEmpty();

        company.act(DAY, Asks.trigger("trigger=responsibility-proven"));
        assertThat(warnings(company, DAY, "incomplete")).isEmpty();
    }

    // BIK-11 rounds half a grade away from zero; both other readings drop it.
    @Test
    void anAssumptionIsNamedOnlyWhereItDecidesTheGrade() {
        bik.act(DAY, Asks.bik("correction.sustainability-body=0.4"));
        assertThat(warnings(bik, DAY, "assumption")).isEmpty();

        assertThat(bik.act(DAY, Asks.bik("correction.sustainability-body=0.5"))).isEqualTo("upgraded CCC.esg");
        assertThat(warnings(bik, DAY, "assumption")).singleElement().asString().contains("BIK-11", "give CC.esg.");

        bik.act(DAY, Asks.trigger("trigger=catastrophe trigger.date=2026-05-10"));
        assertThat(warnings(bik, DAY, "assumption")).isEmpty();
    }

    @Test
    void anAssessmentBeforeItsMethodologyCameOutIsCalledHindsight() {
        bik.act("2022-07-11", Asks.bik(""));
        bik.act("2022-07-12", Asks.bik(""));

        assertThat(warnings(bik, "2022-07-11", "before-methodology")).hasSize(1);
        assertThat(warnings(bik, "2022-07-12", "before-methodology")).isEmpty();
    }

    private static List<String> warnings(Life life, String day, String code) {
        return life.qualifications(day).warnings().stream()
                .filter(warning -> warning.code().equals(code))
                .map(warning -> warning.message().en())
                .toList();
    }
}
