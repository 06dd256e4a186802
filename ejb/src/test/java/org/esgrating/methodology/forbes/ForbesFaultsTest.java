package org.esgrating.methodology.forbes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.forbes.Employers.cohort;
import static org.esgrating.methodology.forbes.Employers.participant;
import static org.esgrating.methodology.forbes.Employers.rank;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.esgrating.methodology.forbes.ForbesRequest.Juror;
import org.esgrating.methodology.forbes.ForbesRequest.Participant;
import org.esgrating.methodology.ranking.Cohorts;
import org.esgrating.scoring.question.Submission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForbesFaultsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            services | headcount=0 | headcount out-of-range
            services | revenue=0 | revenue out-of-range
            services | revenue.prior=- | revenue.prior required
            transport | output=- | output required
            mining | output=0 | output out-of-range
            services | g.board.size=0 | g.board.size out-of-range
            services | g.board.size=3 g.board.independent=4 | g.board.independent contradiction
            services | e.resources.renewable-pct=100.1 | e.resources.renewable-pct out-of-range
            services | g.legal.fines=0.5 | g.legal.fines out-of-range
            transport | e.impact.nox=1 | e.impact.nox wrong-profile
            mining | e.policy.items=[green-office] | e.policy.items unknown-option
            services | s.salary.avrage=1 | s.salary.avrage unknown-question
            """)
    void refusesAnAnswerAndNamesTheParticipant(String profile, String answers, String fault) {
        Runnable call = () -> rank(cohort(profile, "", answers));

        assertThat(Cohorts.faults(call)).containsExactly("participants[1].answers." + fault);
        assertThat(Cohorts.refusal(call).faults().get(0).message().en()).startsWith("Participant \"c1\". ");
    }

    @Test
    void refusesEveryFaultyParticipantAtOnce() {
        Submission none = Submission.of(Map.of());
        Runnable call = () -> rank(List.of(
                participant("a", "Steel", "mining", ""),
                participant(" a", "steel", "services", ""),
                new Participant(null, "Nameless", null, "bank", none),
                participant("", "", "mining", ""),
                participant("b", "", "services", "")));

        assertThat(Cohorts.faults(call))
                .containsExactly(
                        "participants[1].key duplicate",
                        "participants[1].industry contradiction",
                        "participants[2].key required",
                        "participants[2].industry required",
                        "participants[2].profile unknown-profile",
                        "participants[3].key required",
                        "participants[3].industry required",
                        "participants[4].industry required");
        assertThat(Cohorts.refusal(call).getMessage())
                .contains("taken by participants[0]", "Participant \"Nameless\"", "Participant 4.");
    }

    @Test
    void refusesAFaultyBallot() {
        Map<String, String> votes =
                new TreeMap<>(Map.of("c0", "up", "c1", "higher", "c2", "up", "c2 ", "up", "c9", "up"));
        Runnable call = () -> rank(
                cohort("services", "", "", ""),
                new Juror("Ann", List.of("c0", "c8"), votes),
                new Juror(null, List.of("x"), Map.of()));

        assertThat(Cohorts.faults(call))
                .containsExactly(
                        "jury[0].conflicts unknown-participant",
                        "jury[0].votes.c0 contradiction",
                        "jury[0].votes.c1 unknown-option",
                        "jury[0].votes.c2 duplicate",
                        "jury[0].votes.c9 unknown-participant",
                        "jury[1].conflicts unknown-participant");
        assertThat(Cohorts.refusal(call).getMessage()).contains("Juror \"Ann\"", "Juror 2.");
    }

    @Test
    void refusesAnEmptyOrOversizedCohort() {
        List<Participant> one = cohort("services", "");
        Juror[] jury =
                Collections.nCopies(101, new Juror("J", List.of(), Map.of())).toArray(Juror[]::new);

        assertThat(Cohorts.faults(() -> rank(List.of()))).containsExactly("participants required");
        assertThat(Cohorts.faults(() -> rank(Collections.nCopies(10_001, one.get(0)))))
                .containsExactly("participants over-limit");
        assertThat(Cohorts.faults(() -> rank(one, jury))).containsExactly("jury over-limit");
    }

    @Test
    void aQuestionnaireNeedsAProfile() {
        assertThat(Cohorts.faults(() -> Employers.SERVICE.questionnaire(null))).containsExactly("profile required");
    }
}
