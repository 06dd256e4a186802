package org.esgrating.register.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which answers an action rests on: what its report and its trace are made from. */
class BasisTest {
    private final Life life = Life.expertRa();

    @BeforeEach
    void act() {
        life.act("2025-01-01", Asks.expertRa("ESG-III"));
        life.act("2025-02-01", Asks.outlook("positive"));
        life.act("2025-03-01", Asks.expertRa("ESG-II"));
        life.act("2025-04-01", Asks.trigger("trigger=responsibility-open"));
        life.act("2025-05-01", Asks.trigger("trigger=responsibility-proven"));
        life.act("2025-05-01", Asks.outlook("negative"));
        life.act("2025-06-01", Asks.expertRa("ESG-I"));
        life.act("2025-07-01", Asks.outlook("stable"));
    }

    @ParameterizedTest
    @CsvSource({
        // action, the last that scored answers, its grade, the last that gave a whole questionnaire
        "1, 1, ESG-III, 1",
        "2, 1, ESG-III, 1",
        "4, 4, ESG-W, 3",
        "5, 5, ESG-V, 3",
        "6, 5, ESG-V, 3",
        "8, 7, ESG-I, 7"
    })
    void anActionRestsOnWhatCameBeforeIt(long action, long assessed, String grade, long full) {
        History history = life.history();
        Action basis = history.basisOf(action).orElseThrow();

        assertThat(basis.id()).isEqualTo(assessed);
        assertThat(history.assessmentBehind(action).orElseThrow().grade()).isEqualTo(grade);
        assertThat(history.basisOf(history.action(action).orElseThrow().entry()))
                .isEqualTo(history.assessmentBehind(action));
        assertThat(history.fullAssessmentBehind(basis).id()).isEqualTo(full);
    }

    @Test
    void anAnnulledReviewIsNoBasis() {
        assertThat(life.history().lastAssessed().orElseThrow().id()).isEqualTo(7);

        life.correct(Asks.annul(7));

        assertThat(life.history().lastAssessed().orElseThrow().id()).isEqualTo(5);
        assertThat(life.history()
                        .incidents()
                        .standing(
                                life.inForce(LocalDate.MAX).scorecard("non-financial"), LocalDate.parse("2025-07-01")))
                .extracting(StandingIncident::grade)
                .containsExactly("ESG-W", "ESG-V");
    }

    @Test
    void anExpiryRestsOnTheLastReviewAndMakesNoProposalStale() {
        life.runTimer();
        History history = life.history();

        assertThat(history.latest().orElseThrow().id()).isEqualTo(9);
        assertThat(history.basisOf(history.latest().orElseThrow().entry())
                        .orElseThrow()
                        .grade())
                .isEqualTo("ESG-I");
        assertThat(history.version()).isEqualTo(8);
    }
}
