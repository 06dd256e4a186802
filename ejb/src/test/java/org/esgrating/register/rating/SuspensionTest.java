package org.esgrating.register.rating;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuspensionTest {

    private final Life life = Life.nkr();

    @Test
    void onlyNkrSuspends() {
        Life bik = Life.bik();
        bik.act("2025-03-15", Asks.bik(""));
        assertThat(bik.refusal("2025-04-01", Asks.suspend("2025-03-30", false)))
                .isEqualTo("INVALID action:unknown-option");
    }

    @Test
    void aSuspensionSaysWhyWhenAndWhetherGovernanceFailed() {
        life.act("2025-03-15", Asks.nkr("ESG-II"));
        assertThat(life.refusal("2025-04-01", ActionRequest.builder("suspend")))
                .isEqualTo("INVALID incidentDate:required governanceFailure:required reason:required");
        assertThat(life.refusal("2025-04-01", Asks.suspend("2025-04-02", false)))
                .isEqualTo("INVALID incidentDate:out-of-range");
        assertThat(life.refusal("2025-04-01", Asks.reinstate())).isEqualTo("CONFLICT action:wrong-state");
    }

    @Test
    void aSuspendedRatingIsOnlyReinstatedOrWithdrawnAndStillExpires() {
        suspended("ESG-II", false);
        assertThat(life.refusal("2025-07-01", Asks.nkr("ESG-I"))).isEqualTo("CONFLICT action:wrong-state");
        assertThat(life.refusal("2025-07-01", Asks.suspend("2025-06-30", false)))
                .isEqualTo("CONFLICT action:wrong-state");
        assertThat(life.refusal("2026-03-16", Asks.reinstate())).isEqualTo("CONFLICT action:wrong-state");
        assertThat(life.on("2026-03-16")).isEqualTo("withdrawn expired ESG-II until 2026-03-15");
        assertThat(life.act("2025-07-01", Asks.withdraw("sanctions"))).isEqualTo("withdrawn ESG-II");
    }

    @ParameterizedTest
    @CsvSource({
        // former, governance failure, new answers, comes back at, limit, last day
        "ESG-II, false, , ESG-II, , 2026-03-15",
        "ESG-II, false, ESG-I, ESG-II, FORMER_GRADE, 2026-07-01",
        "ESG-II, false, ESG-IV, ESG-IV, , 2026-07-01",
        "ESG-II, true, , ESG-III, GOVERNANCE_FAILURE, 2026-03-15",
        "ESG-II, true, ESG-I, ESG-III, GOVERNANCE_FAILURE, 2026-07-01",
        "ESG-II, true, ESG-III, ESG-III, , 2026-07-01",
        "ESG-V, true, , ESG-V, , 2026-03-15",
        "ESG-V, true, ESG-I, ESG-V, FORMER_GRADE, 2026-07-01"
    })
    void reinstatement(String former, boolean failure, String scored, String grade, GradeLimit limit, String until) {
        suspended(former, failure);
        life.act("2025-07-01", scored == null ? Asks.reinstate() : Asks.reinstate(scored));
        assertThat(life.on("2025-07-01")).isEqualTo("active " + grade + " until " + until);
        assertThat(life.latest().type()).isEqualTo(ActionType.REINSTATED);
        assertThat(life.latest().limit()).isEqualTo(limit);
    }

    @Test
    void theBarHoldsForEveryReviewThroughTheIncidentsAnniversary() {
        suspended("ESG-II", true);
        life.act("2025-07-01", Asks.reinstate("ESG-IV"));
        assertThat(life.act("2025-08-01", Asks.nkr("ESG-II"))).isEqualTo("upgraded ESG-III");
        assertThat(life.act("2026-05-20", Asks.nkr("ESG-I"))).isEqualTo("affirmed ESG-III");
        assertThat(life.latest().assessment().grade()).isEqualTo("ESG-I");
        assertThat(life.act("2026-05-21", Asks.nkr("ESG-I"))).isEqualTo("upgraded ESG-I");
    }

    @Test
    void withdrawingAndAssigningAnewDoesNotLiftTheBar() {
        suspended("ESG-II", true);
        life.act("2025-07-01", Asks.withdraw("contract-ended"));
        assertThat(life.act("2025-07-02", Asks.nkr("ESG-I"))).isEqualTo("assigned ESG-III");
    }

    @Test
    void withoutAGovernanceFailureTheNextReviewIsFree() {
        suspended("ESG-II", false);
        life.act("2025-07-01", Asks.reinstate());
        assertThat(life.act("2025-07-02", Asks.nkr("ESG-I"))).isEqualTo("upgraded ESG-I");
    }

    @Test
    void theBarKeepsItsPlaceWhenAnEditionRenamesTheGrades() {
        suspended("ESG-II", true);
        life.act("2025-07-01", Asks.reinstate());
        life.newEdition("ESG-I", "NEW-I");
        assertThat(life.act("2025-08-01", Asks.nkr("ESG-I"))).isEqualTo("affirmed NEW-III");
    }

    @Test
    void anEditionWithNoSuspensionStillReinstatesWhatWasSuspended() {
        Life neverSuspended = Life.nkr();
        neverSuspended.act("2025-03-15", Asks.nkr("ESG-II"));
        neverSuspended.newEdition("suspension: true", "suspension: false");
        suspended("ESG-II", false);
        life.newEdition("suspension: true", "suspension: false");

        assertThat(neverSuspended.refusal("2025-07-01", Asks.reinstate())).isEqualTo("INVALID action:unknown-option");
        assertThat(life.act("2025-07-01", Asks.reinstate())).isEqualTo("reinstated ESG-II");
    }

    private void suspended(String grade, boolean governanceFailure) {
        life.act("2025-03-15", Asks.nkr(grade));
        life.act("2025-06-01", Asks.suspend("2025-05-20", governanceFailure));
    }
}
