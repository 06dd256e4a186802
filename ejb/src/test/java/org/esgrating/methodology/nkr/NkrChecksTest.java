package org.esgrating.methodology.nkr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.esgrating.methodology.Results.faults;
import static org.esgrating.methodology.Results.warnings;

import java.time.LocalDate;
import java.util.Map;
import org.esgrating.methodology.Requests;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NkrChecksTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            government    | peer.shift=1                      | peer.group-size required
            government    | peer.shift=-1 peer.group-size=2   | peer.group-size contradiction
            government    | peer.shift=1 peer.group-size=3.5  | peer.group-size out-of-range
            government    | peer.shift=2 peer.group-size=3    | peer.shift out-of-range
            government    | peer.shift=0.5 peer.group-size=3  | peer.shift out-of-range
            government    | g.irremovable-harm=yes            | g.irremovable-harm wrong-profile
            financial     | e.weight=40                       | e.weight wrong-profile
            financial     | e.green-assets-pct=100.1          | e.green-assets-pct out-of-range
            financial     | g.strategy.horizon-years=-1       | g.strategy.horizon-years out-of-range
            non-financial | impact-category=-                 | impact-category required
            """)
    void refuses(String profile, String changes, String fault) {
        assertThat(faults(() -> Subjects.score(profile, changes))).containsExactly(fault);
    }

    @ParameterizedTest
    @ValueSource(strings = {"non-financial", "financial", "government"})
    void anEmptyQuestionnaireIsRefusedWithEveryRequiredQuestion(String profile) {
        ScoreRequest empty = new ScoreRequest(profile, null, Submission.of(Map.of()));

        assertThat(faults(() -> Nkr.METHOD.builtIn().score(empty, Requests.TODAY, false)))
                .containsExactlyInAnyOrderElementsOf(
                        Subjects.request(profile, "").submission().answers().keySet().stream()
                                .map(id -> id + " required")
                                .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            financial     | e.green-assets-pct=0             | e.green-assets-pct doubtful
            financial     | s.safety-breaches=-1             | s.labour-law doubtful, s.safety-breaches reason-missing
            financial     | g.risk.system=none               | g.risk.board-review doubtful
            financial     | g.reputation.ownership=opaque    | g.reputation.owners doubtful
            financial     | g.strategy.plans=none            | g.strategy.sustainability-goals doubtful
            government    | peer.shift=1 peer.group-size=3   | peer.shift reason-missing
            non-financial | e.weight=40                      | impact-category ignored
            non-financial | e.one-off-damage=-1              | e.one-off-damage.date date-missing, e.one-off-damage reason-missing
            non-financial | e.one-off-damage.date=2001-01-01 | e.one-off-damage.date ignored
            """)
    void warns(String profile, String changes, String expected) {
        assertThat(warnings(Subjects.score(profile, changes))).containsExactlyInAnyOrder(expected.split(", "));
    }

    @ParameterizedTest
    @CsvSource({"2026-03-01, 2026-03-01", "2023-03-01, 2026-03-01", "2024-02-29, 2027-02-28"})
    void aOneOffDeductionHoldsThroughItsThirdAnniversary(String incident, LocalDate asOf) {
        assertThat(damaged(incident, asOf).score().components()).containsEntry("E", Rational.of(2));
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-02, 2026-03-01, e.one-off-damage.date out-of-range",
        "2023-02-28, 2026-03-01, e.one-off-damage contradiction",
        "2024-02-29, 2027-03-01, e.one-off-damage contradiction"
    })
    void aOneOffDeductionIsRefusedOutsideItsTerm(String incident, LocalDate asOf, String fault) {
        assertThat(faults(() -> damaged(incident, asOf))).containsExactly(fault);
        assertThatThrownBy(() -> damaged(incident, asOf)).hasMessageContainingAll(incident, asOf.toString());
    }

    private static ScoreResult damaged(String incident, LocalDate asOf) {
        ScoreRequest request =
                Subjects.request("non-financial", "e.one-off-damage=-1 e.one-off-damage.date=" + incident);
        return Nkr.METHOD.builtIn().score(request, asOf, false);
    }
}
