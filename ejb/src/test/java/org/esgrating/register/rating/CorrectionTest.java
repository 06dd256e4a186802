package org.esgrating.register.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class CorrectionTest {

    private final Life life = Life.nkr();

    @Test
    void aCorrectionGivesTheRightPastAndKeepsWhatWasBelieved() {
        life.act("2025-03-15", Asks.nkr("ESG-II"));
        assertThat(life.correct(Asks.replace(1, Asks.nkr("ESG-III")))).isEqualTo("accepted");
        assertThat(life.rows()).containsExactly("assigned 2025-03-15", "corrected 1 to assigned");
        assertThat(life.on("2025-03-15")).isEqualTo("active ESG-III until 2026-03-15");
        assertThat(life.history().through(1).on(LocalDate.parse("2025-03-15")).map(RatingState::grade))
                .hasValue("ESG-II");
    }

    @Test
    void laterActionsAreCorrectedOnlyIfTheirOutcomeChanges() {
        life.act("2025-03-15", Asks.nkr("ESG-II"));
        life.act("2025-04-01", Asks.outlook("stable"));
        life.act("2025-05-01", Asks.nkr("ESG-II"));
        life.act("2025-06-01", Asks.outlook("negative"));
        life.correct(Asks.replace(1, Asks.nkr("ESG-III")));
        assertThat(life.rows().subList(4, life.rows().size()))
                .containsExactly(
                        "corrected 1 to assigned", "corrected 2 to outlook-changed", "corrected 3 to upgraded");
        assertThat(life.on("2025-04-01")).isEqualTo("active ESG-III stable until 2026-03-15");
        assertThat(life.on("2025-06-01")).isEqualTo("active ESG-II negative until 2026-05-01");
    }

    @Test
    void aProposalNamesTheOtherActionsThatItWouldCorrect() {
        life.act("2025-03-15", Asks.nkr("ESG-II"));
        life.act("2025-04-01", Asks.outlook("stable"));

        Recording recording = new ProposalEvaluator("region", life.history(), life)
                .propose(Asks.replace(1, Asks.nkr("ESG-III")).build(), LocalDate.parse("2025-05-01"));

        assertThat(recording.restates()).containsExactly(2L);
    }

    @Test
    void aLaterTriggerReportCarriesTheCorrectedAnswersUnderItsOwnEdition() {
        Life company = Life.expertRa();
        company.act("2025-03-15", Asks.expertRa("ESG-II"));
        company.act("2025-04-01", Asks.trigger("trigger=responsibility-open"));
        company.act("2025-05-01", Asks.trigger("trigger.remedied=yes"));
        String hash = company.latest().assessment().editionHash();
        company.newEdition("validity-months: 12", "validity-months: 24");
        company.correct(Asks.replace(1, Asks.expertRa("ESG-IV")));
        assertThat(company.latest().state().lastGrade()).isEqualTo("ESG-IV");
        assertThat(company.latest().type()).isEqualTo(ActionType.AFFIRMED);
        assertThat(company.latest().assessment().editionHash()).isEqualTo(hash);
    }

    @Test
    void annullingAReviewUncoversTheExpiryThatItHadPrevented() {
        life.act("2025-03-15", Asks.nkr("ESG-II"));
        life.act("2026-03-01", Asks.nkr("ESG-II"));
        life.act("2026-06-01", Asks.nkr("ESG-I"));
        life.correct(Asks.annul(2));
        assertThat(life.rows()).endsWith("corrected 2 to nothing", "withdrawn 2026-03-16", "corrected 3 to assigned");
        assertThat(life.on("2026-04-01")).isEqualTo("withdrawn expired ESG-II until 2026-03-15");
    }

    @Test
    void anAnnulledFirstRatingNeverWasAndCanBeBroughtBack() {
        life.act("2025-03-15", Asks.nkr("ESG-II"));
        life.runTimer();
        life.correct(Asks.annul(1));
        assertThat(life.on("2027-01-01")).isEqualTo("none");
        assertThat(life.correct(Asks.annul(3))).isEqualTo("INVALID annul:not-correctable");
        life.correct(Asks.replace(3, Asks.nkr("ESG-I")));
        assertThat(life.on("2025-03-15")).isEqualTo("active ESG-I until 2026-03-15");
    }

    @Test
    void aDateIsCorrectedBetweenItsNeighbours() {
        life.act("2025-03-15", Asks.nkr("ESG-II"));
        life.act("2025-05-01", Asks.nkr("ESG-I"));
        life.act("2025-06-01", Asks.outlook("stable"));
        assertThat(life.correct(movedTo("2025-03-14"))).isEqualTo("CONFLICT date:before-latest-action");
        assertThat(life.correct(movedTo("2025-06-02"))).isEqualTo("CONFLICT replaces:later-action");
        life.correct(movedTo("2025-06-01"));
        assertThat(life.on("2025-05-31")).isEqualTo("active ESG-II until 2026-03-15");
        assertThat(life.on("2025-06-01")).isEqualTo("active ESG-I stable until 2026-06-01");
    }

    @Test
    void whatCannotBeCorrected() {
        life.act("2025-03-15", Asks.nkr("ESG-II"));
        life.act("2025-04-01", Asks.outlook("stable"));
        life.runTimer();
        life.correct(Asks.replace(2, Asks.outlook("negative")));
        assertThat(life.correct(Asks.annul(1))).isEqualTo("CONFLICT replaces:later-action");
        assertThat(life.correct(Asks.annul(2))).isEqualTo("CONFLICT replaces:not-correctable");
        assertThat(life.correct(Asks.annul(3))).isEqualTo("INVALID replaces:not-correctable");
        assertThat(life.correct(Asks.annul(99))).isEqualTo("INVALID replaces:not-found");
        assertThat(life.correct(Asks.replace(4, Asks.annul(1)))).isEqualTo("INVALID replacement.action:unknown-option");
        assertThat(life.correct(ActionRequest.builder("correct")))
                .isEqualTo("INVALID reason:required replaces:required replacement:required");
    }

    private static ActionRequest.Builder movedTo(String date) {
        return Asks.replace(2, Asks.nkr("ESG-I").date(LocalDate.parse(date)));
    }
}
