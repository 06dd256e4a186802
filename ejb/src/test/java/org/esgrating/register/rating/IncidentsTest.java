package org.esgrating.register.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Value;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Several incidents at once. The first action is 1, so the first report is incident 2. */
class IncidentsTest {
    private static final String RECENT = "trigger=catastrophe trigger.date=2026-05-10";
    private static final String OLD = "trigger=catastrophe trigger.date=2023-05-10";
    private static final String OPEN = "trigger=responsibility-open";
    private static final String PROVEN = "trigger=responsibility-proven";

    private final Life bik = Life.bik();
    private final Life expertRa = Life.expertRa();

    @BeforeEach
    void rate() {
        bik.act("2025-12-01", Asks.bik("modifier=1"));
        expertRa.act("2025-12-01", Asks.expertRa("ESG-II"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                OLD,
                OLD + " trigger.remedied=no",
                OLD + " trigger.remedied=yes",
                "trigger=catastrophe trigger.date=2025-05-10 trigger.remedied=yes"
            })
    void anOlderOrMilderIncidentDoesNotEraseTheFirst(String second) {
        bik.act("2026-06-01", Asks.trigger(RECENT));

        assertThat(bik.act("2026-06-02", Asks.trigger(second))).isEqualTo("triggered C.esg");
        assertThat(bik.incidents("2026-06-02")).startsWith("2 C.esg");
    }

    @ParameterizedTest
    @CsvSource({
        OPEN + "," + PROVEN + ",ESG-W",
        PROVEN + "," + OPEN + ",ESG-V",
        PROVEN + "," + PROVEN + " trigger.remedied=no,ESG-V"
    })
    void theWorstDecidesInEitherOrderAndAnUnnamedRemedyIsOfTheLatest(String first, String second, String left) {
        expertRa.act("2026-06-01", Asks.trigger(first));

        assertThat(expertRa.act("2026-06-02", Asks.trigger(second))).isEqualTo("triggered ESG-V");
        assertThat(expertRa.act("2026-06-03", Asks.trigger("trigger.remedied=yes")))
                .isEqualTo("triggered " + left);
        assertThat(expertRa.latest().decision().incident()).isEqualTo(3);
        assertThat(expertRa.act("2026-06-04", Asks.trigger("trigger=none"))).endsWith("ESG-II");
    }

    @Test
    void aNamedIncidentIsRemediedOrSetAsideAlone() {
        bik.act("2026-06-01", Asks.trigger(RECENT));
        bik.act("2026-06-02", Asks.trigger("trigger=unrest trigger.date=2026-01-01"));

        assertThat(bik.act("2026-06-03", Asks.trigger("trigger.remedied=yes").aboutIncident(2L)))
                .isEqualTo("triggered C.esg");
        assertThat(bik.incidents("2026-06-03")).containsExactly("2 CC.esg", "3 C.esg");
        assertThat(bik.act("2026-06-04", Asks.trigger("trigger=none").aboutIncident(3L)))
                .isEqualTo("triggered CC.esg");
        assertThat(bik.incidents("2026-06-04")).containsExactly("2 CC.esg");
    }

    @Test
    void whatAReportCannotSay() {
        expertRa.act("2026-06-01", Asks.trigger(PROVEN));

        assertThat(expertRa.refusal("2026-06-02", Asks.trigger("trigger=none").aboutIncident(1L)))
                .isEqualTo("INVALID incident:not-found");
        assertThat(expertRa.refusal("2026-06-02", Asks.trigger(OPEN).aboutIncident(2L)))
                .isEqualTo("INVALID incident:contradiction");
        assertThat(expertRa.refusal("2026-06-02", Asks.trigger("trigger=other").aboutIncident(2L)))
                .isEqualTo("INVALID trigger:unknown-option");
        assertThat(expertRa.refusal("2026-06-02", Asks.expertRa("ESG-I").aboutIncident(2L)))
                .isEqualTo("INVALID incident:not-applicable");
    }

    @Test
    void anIncidentThatDoesNotDecideIsStillChecked() {
        bik.act("2026-06-01", Asks.trigger(RECENT));

        assertThat(bik.refusal("2026-06-02", Asks.trigger("trigger=unrest")))
                .isEqualTo("INVALID trigger.date:required");
        assertThat(bik.refusal(
                        "2026-06-02", Asks.trigger("trigger=unrest trigger.date=2026-07-01 trigger.remedied=yes")))
                .isEqualTo("INVALID trigger.date:out-of-range");
        assertThat(bik.refusal("2026-06-02", Asks.trigger("trigger.date=2020-01-01")))
                .isEqualTo("INVALID incident:contradiction");
    }

    @Test
    void aWindowThatRunsOutRaisesNothingUntilSomebodyDecides() {
        assertThat(bik.act("2025-12-31", Asks.trigger(OLD))).isEqualTo("triggered C.esg");
        assertThat(bik.incidents("2025-12-31")).containsExactly("2 C.esg");
        assertThat(bik.incidents("2026-01-01")).isEmpty();
        assertThat(codes(bik.qualifications("2026-01-01"))).contains("incident-lapsed");

        assertThat(bik.act("2026-06-01", Asks.trigger(RECENT + " trigger.remedied=yes")))
                .isEqualTo("triggered C.esg");
        assertThat(bik.act("2026-06-02", Asks.trigger("trigger=none").aboutIncident(2L)))
                .isEqualTo("triggered CC.esg");
        assertThat(codes(bik.qualifications("2026-06-02"))).doesNotContain("incident-lapsed");
    }

    @Test
    void aKinderEditionDoesNotRaiseAGradeThroughAReportAndKeepsTheIncidents() {
        bik.newEdition("\">= 39\"", "\">= 0\"");

        assertThat(bik.act("2026-06-01", Asks.trigger(OLD))).isEqualTo("affirmed CCC.esg");
        bik.act("2026-06-02", Asks.trigger(RECENT));
        bik.newEdition("validity-months: 12", "validity-months: 24");
        assertThat(bik.act("2026-06-03", Asks.trigger(OLD))).isEqualTo("triggered C.esg");
    }

    @Test
    void aFullReviewKeepsTheIncidentThatItStatesAndWarnsOfTheOthers() {
        bik.act("2026-06-01", Asks.trigger(RECENT));
        bik.act("2026-06-02", Asks.trigger("trigger=unrest trigger.date=2026-01-01"));
        bik.act("2026-06-03", Asks.bik(RECENT));

        assertThat(bik.incidents("2026-06-03")).containsExactly("2 C.esg");
        assertThat(dropped(bik)).singleElement().asString().contains("No. 3", "2026-01-01");
    }

    // With no date to tell them apart, an incident that is stated as open cannot be one that was remedied.
    @Test
    void aReviewThatStatesARemediedIncidentAsOpenMeansANewOne() {
        expertRa.act("2026-06-01", Asks.trigger(PROVEN));
        expertRa.act("2026-06-02", Asks.trigger("trigger.remedied=yes"));
        Map<String, Value> answers =
                new LinkedHashMap<>(Asks.expertRa("ESG-II").build().submission().answers());
        answers.putAll(Requests.answers(PROVEN));
        ActionRequest.Builder review = ActionRequest.builder("rate").answers("non-financial", Asks.reasoned(answers));

        expertRa.act("2026-06-03", review);
        expertRa.act("2026-06-04", review);

        assertThat(expertRa.incidents("2026-06-04")).containsExactly("4 ESG-V");
    }

    @Test
    void anAssignmentAfterAnExpiryWarnsOfTheIncidentThatItDrops() {
        expertRa.act("2026-06-01", Asks.trigger(PROVEN));

        assertThat(expertRa.act("2027-01-01", Asks.expertRa("ESG-I"))).isEqualTo("assigned ESG-I");
        assertThat(dropped(expertRa)).singleElement().asString().contains("No. 2", "ESG-V");
    }

    @Test
    void anIncidentKeepsItsIdThroughACorrectionAndGoesWithAnAnnulment() {
        expertRa.act("2026-06-01", Asks.trigger(OPEN));
        expertRa.act("2026-06-02", Asks.trigger(OPEN));
        expertRa.correct(Asks.replace(2, Asks.trigger(PROVEN)));
        assertThat(expertRa.incidents("2026-06-02")).containsExactly("2 ESG-V", "3 ESG-W");

        expertRa.correct(Asks.annul(4));
        assertThat(expertRa.incidents("2026-06-02")).containsExactly("3 ESG-W");
        assertThat(expertRa.on("2026-06-02")).startsWith("active ESG-W");
    }

    @Test
    void annullingAReportDoesNotTurnItsRemedyOnAnotherIncident() {
        expertRa.act("2026-06-01", Asks.trigger(PROVEN));
        expertRa.act("2026-06-02", Asks.trigger(OPEN));
        expertRa.act("2026-06-03", Asks.trigger("trigger.remedied=yes"));

        assertThat(expertRa.correct(Asks.annul(3))).isEqualTo("CONFLICT replaces:later-action");
    }

    @ParameterizedTest
    @ValueSource(strings = {"trigger=-", "modifier=1", "modifier=1 " + RECENT})
    void aReviewNeedsAScoredAnswer(String answers) {
        assertThat(bik.refusal("2026-06-01", Asks.rate("office", answers))).isEqualTo("INVALID answers:required");
    }

    @Test
    void aRatingThatAnIncidentAloneGaveCannotBeLeftWithNone() {
        Life region = new Life(Bik.METHOD, "region");
        assertThat(Life.bik().refusal("2026-06-01", Asks.rate("office", OLD))).isEqualTo("INVALID answers:required");
        assertThat(region.refusal("2026-06-01", Asks.rate("region", "population=20000")))
                .isEqualTo("INVALID answers:required");
        region.act("2026-06-01", Asks.rate("region", "population=20000 " + RECENT));
        region.act("2026-06-02", Asks.trigger("trigger=unrest trigger.date=2026-01-01"));

        assertThat(region.act("2026-06-03", Asks.trigger("trigger=none"))).isEqualTo("triggered C.esg");
        assertThat(region.refusal("2026-06-04", Asks.trigger("trigger=none"))).isEqualTo("INVALID answers:required");
    }

    @Test
    void anIncidentThatAStoredReportErasedIsFoundAndCanBeRestated() {
        bik.act("2026-06-01", Asks.trigger(RECENT));
        bik.actAsReleased("2026-06-02", Asks.trigger(OLD), Asks.bik("modifier=1 " + OLD));
        // This was meant for the incident of 2023.
        bik.actAsReleased("2026-06-03", Asks.trigger("trigger=none"), Asks.bik("modifier=1 trigger=none"));

        assertThat(bik.on("2026-06-03")).startsWith("active CCC.esg");
        assertThat(bik.incidents("2026-06-03")).containsExactly("2 C.esg");
        assertThat(bik.qualifications("2026-06-03").overstated()).isTrue();

        assertThat(bik.act("2026-06-04", Asks.trigger("trigger.remedied=no").aboutIncident(2L)))
                .isEqualTo("triggered C.esg");
        assertThat(bik.qualifications("2026-06-04").overstated()).isFalse();
    }

    @Test
    void aStoredWatchThatHidAProvenIncidentIsOverstated() {
        expertRa.act("2026-06-01", Asks.trigger(PROVEN));
        expertRa.actAsReleased("2026-06-02", Asks.trigger(OPEN), Asks.rate("non-financial", OPEN));

        assertThat(expertRa.qualifications("2026-06-01").overstated()).isFalse();
        assertThat(expertRa.qualifications("2026-06-02").overstated()).isTrue();
        assertThat(expertRa.correct(Asks.replace(3, Asks.trigger(OPEN)))).isEqualTo("accepted");
        assertThat(expertRa.on("2026-06-02")).startsWith("active ESG-V");
    }

    private static List<String> codes(Qualifications qualifications) {
        return qualifications.warnings().stream().map(Warning::code).toList();
    }

    private static List<String> dropped(Life life) {
        History history = life.history();
        return new Qualifier(history, life)
                .ofAction(history.latest().orElseThrow().entry()).warnings().stream()
                        .filter(warning -> warning.code().equals("incident-dropped"))
                        .map(warning -> warning.message().en())
                        .toList();
    }
}
