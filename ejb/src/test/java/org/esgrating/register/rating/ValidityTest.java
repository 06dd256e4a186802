package org.esgrating.register.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidityTest {

    private final Life life = Life.nkr();

    @ParameterizedTest
    @CsvSource({"2025-03-15, 2026-03-15", "2024-02-29, 2025-02-28", "2023-02-28, 2024-02-28", "2025-12-31, 2026-12-31"})
    void aRatingHoldsThroughItsAnniversaryWithNoTimer(String date, LocalDate last) {
        life.act(date, Asks.nkr("ESG-II").outlook("stable"));
        assertThat(life.on(last)).isEqualTo("active ESG-II stable until " + last);
        assertThat(life.on(last.plusDays(1))).isEqualTo("withdrawn expired ESG-II until " + last);
    }

    @Test
    void theTermIsAParameterOfTheEdition() {
        life.newEdition("validity-months: 12", "validity-months: 6");
        life.act("2025-08-31", Asks.nkr("ESG-II"));
        assertThat(life.latest().state().validUntil()).isEqualTo("2026-02-28");
    }

    @Test
    void aReviewOnTheAnniversaryIsInTimeAndOneADayLaterIsAnAssignment() {
        life.act("2025-03-15", Asks.nkr("ESG-II"));
        life.act("2026-03-15", Asks.nkr("ESG-II"));
        assertThat(life.refusal("2027-03-16", Asks.outlook("stable"))).isEqualTo("CONFLICT action:wrong-state");
        life.act("2027-03-16", Asks.nkr("ESG-II"));
        assertThat(life.rows())
                .containsExactly(
                        "assigned 2025-03-15", "affirmed 2026-03-15", "withdrawn 2027-03-16", "assigned 2027-03-16");
        assertThat(life.on("2027-03-16")).isEqualTo("active ESG-II until 2028-03-16");
    }

    @Test
    void theTimerRecordsAnExpiryOnceAndNotBeforeItsDay() {
        life.act("2025-03-15", Asks.nkr("ESG-II"));
        life.setToday(LocalDate.parse("2026-03-15"));
        life.runTimer();
        assertThat(life.rows()).hasSize(1);
        life.setToday(LocalDate.parse("2026-04-01"));
        life.runTimer();
        life.runTimer();
        life.act("2026-04-01", Asks.nkr("ESG-I"));
        assertThat(life.rows()).containsExactly("assigned 2025-03-15", "withdrawn 2026-03-16", "assigned 2026-04-01");
    }

    @Test
    void aBackDatedReviewCorrectsARecordedExpiry() {
        expired();
        life.act("2026-03-10", Asks.nkr("ESG-I"));
        assertThat(life.rows()).endsWith("withdrawn 2026-03-16", "corrected 2 to nothing", "upgraded 2026-03-10");
        assertThat(life.on("2026-03-20")).isEqualTo("active ESG-I until 2027-03-10");
        assertThat(life.history().through(2).on(LocalDate.parse("2026-03-20")).map(Asks::describe))
                .hasValue("withdrawn expired ESG-II until 2026-03-15");
    }

    @Test
    void soDoesABackDatedWithdrawal() {
        expired();
        life.act("2026-01-10", Asks.withdraw("sanctions"));
        life.runTimer();
        assertThat(life.rows()).endsWith("corrected 2 to nothing", "withdrawn 2026-01-10");
        assertThat(life.on("2026-03-20")).isEqualTo("withdrawn sanctions ESG-II until 2026-03-15");
    }

    @Test
    void aBackDatedActionThatKeepsTheTermLeavesTheExpiryAndItsLastGradeTrue() {
        expired();
        life.act("2026-01-10", Asks.suspend("2026-01-09", true));
        life.act("2026-02-10", Asks.reinstate());
        life.runTimer();
        assertThat(life.rows())
                .endsWith(
                        "withdrawn 2026-03-16",
                        "suspended 2026-01-10",
                        "reinstated 2026-02-10",
                        "corrected 2 to withdrawn");
        assertThat(life.on("2026-03-16")).isEqualTo("withdrawn expired ESG-III until 2026-03-15");
    }

    private void expired() {
        life.act("2025-03-15", Asks.nkr("ESG-II"));
        life.setToday(LocalDate.parse("2026-04-01"));
        life.runTimer();
    }
}
