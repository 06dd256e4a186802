package org.esgrating.register.rating;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.methodology.Requests;
import org.esgrating.scoring.question.Submission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriggerTest {

    private final Life bik = Life.bik();
    private final Life expertRa = Life.expertRa();

    @Test
    void aReportCarriesTheOtherAnswersOverAndKeepsTheTerm() {
        bik.act("2025-03-15", Asks.bik("modifier=1").outlook("stable"));
        assertThat(bik.act("2025-06-01", Asks.trigger("trigger=catastrophe trigger.date=2025-05-30 modifier=-")))
                .isEqualTo("triggered C.esg");
        assertThat(bik.on("2025-06-01")).isEqualTo("active C.esg until 2026-03-15");
        assertThat(bik.latest().assessment().submission().answers())
                .containsOnlyKeys("e.strategy.level", "modifier", "trigger", "trigger.date");
        assertThat(bik.act("2025-07-01", Asks.trigger("trigger.remedied=yes"))).isEqualTo("triggered CC.esg");
        assertThat(bik.act("2025-08-01", Asks.trigger("trigger=none"))).isEqualTo("upgraded CCC.esg");
        assertThat(bik.on("2025-08-01")).isEqualTo("active CCC.esg until 2026-03-15");
    }

    @Test
    void aNewIncidentInheritsNeitherTheRemedyNorTheDateOfTheLast() {
        bik.act("2025-03-15", Asks.bik("trigger=unrest trigger.date=2025-01-01"));
        assertThat(bik.act("2025-04-01", Asks.trigger("trigger=unrest trigger.remedied=yes")))
                .isEqualTo("triggered CC.esg");
        assertThat(bik.refusal("2025-06-01", Asks.trigger("trigger=unrest")))
                .isEqualTo("INVALID trigger.date:required");
        assertThat(bik.act("2025-06-01", Asks.trigger("trigger=unrest trigger.date=2025-05-30")))
                .isEqualTo("triggered C.esg");
    }

    @Test
    void scoringTakesTheActionsDate() {
        String event = "modifier=1 trigger=shutdown trigger.date=2023-01-01";
        assertThat(bik.act("2025-12-31", Asks.bik(event))).isEqualTo("triggered C.esg");
        assertThat(bik.act("2026-01-01", Asks.bik(event))).isEqualTo("upgraded CCC.esg");
    }

    @Test
    void aWholeAssessmentWithATriggerStartsANewTerm() {
        bik.act("2025-03-15", Asks.bik(""));
        bik.act("2025-06-01", Asks.bik("trigger=shutdown trigger.date=2025-05-30"));
        assertThat(bik.on("2025-06-01")).isEqualTo("active C.esg until 2026-06-01");
    }

    @Test
    void aReportNeedsAnIncidentAReasonTheSameProfileAndALiveRating() {
        bik.act("2025-03-15", Asks.bik(""));
        String event = "trigger=shutdown trigger.date=2025-05-30";
        assertThat(bik.refusal("2025-06-01", Asks.trigger("trigger.remedied=yes")))
                .isEqualTo("INVALID trigger:required");
        assertThat(bik.refusal("2025-06-01", Asks.trigger(event).answers(null, Submission.of(Requests.answers(event)))))
                .isEqualTo("INVALID trigger:reason-missing");
        assertThat(bik.refusal("2025-06-01", Asks.rate("financial", event))).isEqualTo("INVALID profile:wrong-profile");
        assertThat(bik.refusal("2026-03-16", Asks.rate("office", event))).isEqualTo("CONFLICT answers:wrong-state");
    }

    @Test
    void aBlankAnswerInAReportIsStillChecked() {
        bik.act("2025-03-15", Asks.bik(""));
        Submission sent = Submission.of(Requests.answers("trigger=none no-such=-"));
        assertThat(bik.refusal("2025-06-01", ActionRequest.builder("rate").answers(null, sent)))
                .isEqualTo("INVALID no-such:unknown-question");
    }

    @Test
    void annullingTheAssessmentDoesNotTurnItsReportIntoAFirstRating() {
        bik.act("2025-03-15", Asks.bik("modifier=1"));
        bik.act("2025-06-01", Asks.rate("office", "trigger=none"));
        assertThat(bik.correct(Asks.annul(1))).isEqualTo("CONFLICT replaces:later-action");
    }

    @ParameterizedTest
    @CsvSource({"ESG-I, upgraded", "ESG-II, affirmed", "ESG-V, downgraded"})
    void leavingWatchIsMeasuredAgainstTheGradeBeforeIt(String grade, String type) {
        expertRa.act("2025-03-15", Asks.expertRa("ESG-II"));
        assertThat(expertRa.act("2025-04-01", Asks.trigger("trigger=responsibility-open")))
                .isEqualTo("triggered ESG-W");
        expertRa.act("2025-04-02", Asks.outlook("negative"));
        expertRa.act("2025-04-03", Asks.trigger("trigger=responsibility-open"));
        assertThat(expertRa.act("2025-05-01", Asks.expertRa(grade))).isEqualTo(type + " " + grade);
    }

    @Test
    void aWatchIsResolvedByAFindingOrARemedyWithinTheSameTerm() {
        expertRa.act("2025-03-15", Asks.expertRa("ESG-II"));
        expertRa.act("2025-04-01", Asks.trigger("trigger=responsibility-open"));
        assertThat(expertRa.act(
                        "2025-05-01",
                        Asks.trigger("trigger=responsibility-proven").aboutIncident(2L)))
                .isEqualTo("triggered ESG-V");
        assertThat(expertRa.act("2025-06-01", Asks.trigger("trigger.remedied=yes")))
                .isEqualTo("upgraded ESG-II");
        assertThat(expertRa.on("2025-06-01")).isEqualTo("active ESG-II until 2026-03-15");
    }

    @Test
    void aFirstRatingMayBeAWatchWithNoScoreAndLeavingItIsAnAssignment() {
        assertThat(expertRa.act("2025-03-15", Asks.rate("non-financial", "trigger=responsibility-open")))
                .isEqualTo("triggered ESG-W");
        assertThat(expertRa.latest().assessment().figures()).isNull();
        assertThat(expertRa.refusal("2025-04-01", Asks.trigger("trigger.remedied=yes")))
                .isEqualTo("INVALID answers:required");
        assertThat(expertRa.act("2025-04-01", Asks.expertRa("ESG-III"))).isEqualTo("assigned ESG-III");
    }
}
