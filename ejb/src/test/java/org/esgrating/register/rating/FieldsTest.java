package org.esgrating.register.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.esgrating.scoring.question.Submission;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Which fields each action takes. One that it does not take is refused, so that nothing sent is lost unnoticed. */
class FieldsTest {
    private static final String DAY = "2025-04-01";

    private final Life life = Life.nkr();

    @BeforeEach
    void rate() {
        life.act("2025-03-15", Asks.nkr("ESG-II"));
    }

    @Test
    void aWithdrawalTakesNoFieldOfAnotherAction() {
        ActionRequest.Builder request = Asks.withdraw("sanctions")
                .answers("government", Asks.nkrAnswers("ESG-I"))
                .outlook("stable")
                .incident(LocalDate.parse(DAY), false)
                .correction(1L, Asks.nkr("ESG-I").build(), true);

        assertThat(life.refusal(DAY, request).replace(":not-applicable", ""))
                .isEqualTo("INVALID profile answers outlook incidentDate governanceFailure replaces replacement annul");
    }

    @Test
    void aCorrectionLeavesTheDateAndTheDeviationToItsReplacement() {
        ActionRequest.Builder request = Asks.annul(1)
                .date(LocalDate.parse(DAY))
                .deviation("Old accounts", "None newer")
                .ground(null, BigDecimal.TEN);

        assertThat(life.correct(request).replace(":not-applicable", ""))
                .isEqualTo("INVALID date deviation deviationReason revenueFallPct");
    }

    @Test
    void eachActionNamesWhatItLacks() {
        assertThat(life.refusal(DAY, ActionRequest.builder("rate").answers("government", null)))
                .isEqualTo("INVALID answers:required");
        assertThat(life.refusal(DAY, Asks.outlook(null))).isEqualTo("INVALID outlook:required");
        assertThat(life.refusal(DAY, Asks.withdraw(null))).isEqualTo("INVALID ground:required");
    }

    @Test
    void anEmptyFormReinstatesAsNoAnswersDoButAProfileNeedsThem() {
        life.act(DAY, Asks.suspend(DAY, false));

        assertThat(life.refusal(DAY, Asks.reinstate().answers("government", null)))
                .isEqualTo("INVALID answers:required");
        assertThat(life.act(DAY, Asks.reinstate().answers(null, Submission.of(Map.of()))))
                .isEqualTo("reinstated ESG-II");
    }
}
