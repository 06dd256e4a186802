package org.esgrating.register.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecidingTest {

    private final Life life = Life.nkr();

    @Test
    void aRateIsRecordedByHowItMovesTheGrade() {
        assertThat(life.act("2025-03-15", Asks.nkr("ESG-III"))).isEqualTo("assigned ESG-III");
        assertThat(life.act("2025-04-15", Asks.nkr("ESG-III"))).isEqualTo("affirmed ESG-III");
        assertThat(life.act("2025-05-15", Asks.nkr("ESG-I"))).isEqualTo("upgraded ESG-I");
        assertThat(life.act("2025-05-15", Asks.nkr("ESG-IV"))).isEqualTo("downgraded ESG-IV");
        assertThat(life.on("2025-03-14")).isEqualTo("none");
        assertThat(life.on("2025-05-14")).isEqualTo("active ESG-III until 2026-04-15");
        assertThat(life.on("2025-05-15")).isEqualTo("active ESG-IV until 2026-05-15");
    }

    @Test
    void aDateIsNeitherInTheFutureNorBeforeTheLatestApprovedAction() {
        life.setToday(LocalDate.parse("2025-06-01"));
        life.act("2025-03-15", Asks.nkr("ESG-III"));
        assertThat(life.refusal("2025-06-02", Asks.nkr("ESG-II"))).isEqualTo("INVALID date:out-of-range");
        assertThat(life.refusal("2025-03-14", Asks.nkr("ESG-II"))).isEqualTo("CONFLICT date:before-latest-action");
        assertThat(life.approve(Asks.nkr("ESG-II").build()).date()).isEqualTo("2025-06-01");
    }

    @Test
    void aProfileMustFitTheKindOfEntity() {
        assertThat(new Life(Nkr.METHOD, "company").refusal("2025-03-15", Asks.nkr("ESG-I")))
                .isEqualTo("INVALID profile:wrong-profile");
        assertThat(new Life(Bik.METHOD, "city").refusal("2025-03-15", Asks.rate("region", "population=20000")))
                .isEqualTo("INVALID profile:wrong-profile");
        assertThat(new Life(Nkr.METHOD, "city").act("2025-03-15", Asks.nkr("ESG-I")))
                .isEqualTo("assigned ESG-I");
    }

    @Test
    void faultsOfFieldsAnswersAndReasonsComeTogether() {
        ActionRequest.Builder request = ActionRequest.builder("rate")
                .answers("office", Submission.of(Requests.answers("modifier=1 e.renewables.share-pct=101")))
                .outlook("sideways")
                .ground("sanctions", null);
        assertThat(Life.bik().refusal("2025-03-15", request))
                .isEqualTo("INVALID ground:not-applicable outlook:unknown-option e.renewables.share-pct:out-of-range"
                        + " modifier:reason-missing");
    }

    @Test
    void aOneOffDeductionNeedsItsDateAndLastsThreeYears() {
        Life company = new Life(Nkr.METHOD, "company");
        assertThat(company.refusal("2025-03-15", damaged("-"))).isEqualTo("INVALID e.one-off-damage.date:date-missing");
        assertThat(company.refusal("2025-03-15", damaged("2022-03-14"))).startsWith("INVALID e.one-off-damage");
        assertThat(company.act("2025-03-15", damaged("2022-03-15"))).startsWith("assigned");
    }

    @Test
    void onlyAnActiveRatingHasAnOutlookAndARateWithNoneLeavesNone() {
        assertThat(life.refusal("2025-03-01", Asks.outlook("stable"))).isEqualTo("CONFLICT action:wrong-state");
        life.act("2025-03-15", Asks.nkr("ESG-II").outlook("stable"));
        assertThat(life.act("2025-04-01", Asks.outlook("negative"))).isEqualTo("outlook-changed ESG-II");
        life.act("2025-05-01", Asks.nkr("ESG-II"));
        life.act("2025-06-01", Asks.outlook("positive"));
        life.act("2025-06-10", Asks.outlook("none"));
        life.act("2025-06-20", Asks.outlook("uncertain"));
        life.act("2025-07-01", Asks.suspend("2025-06-30", false));
        assertThat(life.on("2025-03-15")).isEqualTo("active ESG-II stable until 2026-03-15");
        assertThat(life.on("2025-04-01")).isEqualTo("active ESG-II negative until 2026-03-15");
        assertThat(life.on("2025-05-01")).isEqualTo("active ESG-II until 2026-05-01");
        assertThat(life.on("2025-06-10")).isEqualTo("active ESG-II until 2026-05-01");
        assertThat(life.on("2025-07-01")).isEqualTo("suspended ESG-II until 2026-05-01");
        assertThat(life.latest().state().grade()).isNull();
        assertThat(life.refusal("2025-07-02", Asks.outlook("stable"))).isEqualTo("CONFLICT action:wrong-state");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "insufficient-information",
                "false-information",
                "contract-ended",
                "sanctions",
                "business-changed",
                "liquidated"
            })
    void everyGroundServesEveryMethodologyAndTheNextRateIsAnAssignment(String ground) {
        Life company = Life.expertRa();
        company.act("2025-03-15", Asks.expertRa("ESG-II").outlook("stable"));
        company.act("2025-04-01", Asks.withdraw(ground));
        assertThat(company.on("2027-01-01")).isEqualTo("withdrawn " + ground + " ESG-II until 2026-03-15");
        assertThat(company.refusal("2025-04-02", Asks.withdraw(ground))).isEqualTo("CONFLICT action:wrong-state");
        assertThat(company.act("2025-04-02", Asks.expertRa("ESG-I"))).isEqualTo("assigned ESG-I");
    }

    @ParameterizedTest
    @CsvSource({
        "business-changed, , INVALID ground:unknown-option",
        "liquidated, , INVALID ground:unknown-option",
        "expired, , INVALID ground:unknown-option",
        "force-majeure, , INVALID revenueFallPct:required",
        "force-majeure, 50, INVALID revenueFallPct:out-of-range",
        "force-majeure, 100.1, INVALID revenueFallPct:out-of-range",
        "force-majeure, 1e999999999, INVALID revenueFallPct:out-of-range",
        "force-majeure, 50.01, accepted",
        "force-majeure, 100, accepted",
        "sanctions, 60, INVALID revenueFallPct:not-applicable"
    })
    void aRegionsWithdrawal(String ground, BigDecimal fall, String expected) {
        life.act("2025-03-15", Asks.nkr("ESG-II"));
        assertThat(life.refusal("2025-04-01", Asks.withdraw(ground).ground(ground, fall)))
                .isEqualTo(expected);
    }

    @Test
    void aDeviationNeedsItsReason() {
        assertThat(life.refusal("2025-03-15", Asks.nkr("ESG-II").deviation("Old accounts", " ")))
                .isEqualTo("INVALID deviationReason:required");
        life.act("2025-03-15", Asks.nkr("ESG-II").deviation("Old accounts", "None newer"));
        assertThat(life.latest().decision().deviation()).isEqualTo(new Deviation("Old accounts", "None newer"));
    }

    private static ActionRequest.Builder damaged(String date) {
        ScoreRequest request = Requests.changed(
                Requests.example("nkr-non-financial"), "e.one-off-damage=-1 e.one-off-damage.date=" + date);
        return ActionRequest.builder("rate")
                .answers(request.profile(), Asks.reasoned(request.submission().answers()));
    }
}
