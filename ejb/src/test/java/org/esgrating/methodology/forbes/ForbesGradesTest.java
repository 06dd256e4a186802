package org.esgrating.methodology.forbes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.methodology.forbes.Employers.cohort;
import static org.esgrating.methodology.forbes.Employers.participant;
import static org.esgrating.methodology.forbes.Employers.rank;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.methodology.forbes.ForbesRequest.Juror;
import org.esgrating.scoring.scorecard.GradeStep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForbesGradesTest {
    /** G is 100, so this alone scores exactly 20. */
    private static final String GOVERNED = """
            g.legal.fines=0 g.board.size=1 g.board.independent=1 g.gender.women=1 g.gender.men=1
            g.transparency.level=reasonable-assurance
            g.compliance.items=[policy,officer,anti-corruption,anti-laundering,insider,ethics-code,hotline]
            g.controls.items=[governance-code,audit-policy,audit-reports-to-board,risk-policy,risk-officer,\
            risk-officer-reports-to-top,audit-committee,pay-committee]
            """;

    private static Juror voting(String key, String vote) {
        return switch (vote) {
            case "conflict" -> new Juror("J", List.of(key, key), Map.of());
            case "silent" -> new Juror("J", List.of(), Map.of());
            default -> new Juror("J", List.of(), Map.of(key, vote));
        };
    }

    @ParameterizedTest
    @CsvSource({
        "up, UP",
        "down, DOWN",
        "silent, KEEP",
        "conflict, KEEP",
        "up down, UP",
        "up keep, UP",
        "down silent, KEEP",
        "down conflict, DOWN",
        "up silent silent, KEEP",
        "up down down, DOWN",
        "up down keep, UP",
        "up up down down down conflict, DOWN"
    })
    void theJuryDecides(String votes, Vote decision) {
        Juror[] jury =
                Stream.of(votes.split(" ")).map(vote -> voting("c0", vote)).toArray(Juror[]::new);

        assertThat(rank(cohort("services", GOVERNED), jury).get(0).jury().decision())
                .isEqualTo(decision);
    }

    @Test
    void theJuryMovesNobodyOnToOrOffTheList() {
        Juror juror = new Juror("J", List.of(), Map.of("c0", "down", "c1", "up"));

        assertThat(rank(cohort("services", GOVERNED, ""), juror))
                .extracting(result -> result.grade().id(), ForbesResult::rank, ForbesResult::industryRank)
                .containsExactly(tuple("bronze", 1, 1), tuple("unlisted", null, null));
    }

    @Test
    void theGradeComesBeforeTheScoreAndEqualsShareARank() {
        List<ForbesResult> results = rank(
                List.of(
                        participant("e", "Shops", "services", GOVERNED),
                        participant("d", "Cafes", "services", GOVERNED + "s.salary.average=1"),
                        participant("c", "Shops", "services", GOVERNED + "s.salary.average=1"),
                        participant("b", "shops", "services", GOVERNED)),
                voting("e", "up"));

        assertThat(results)
                .extracting(ForbesResult::key, ForbesResult::rank, ForbesResult::industryRank)
                .containsExactly(tuple("e", 1, 1), tuple("c", 2, 2), tuple("d", 2, 1), tuple("b", 4, 3));
        ForbesResult raised = results.get(0);
        assertThat(raised.score()).isEqualTo("20");
        assertThat(raised.jury()).isEqualTo(new Tally(1, 0, 0, 0));
        assertThat(raised.jury().decision().id()).isEqualTo("up");
        assertThat(raised.rulings()).contains("FOR-11");
        assertThat(raised.trace().grading())
                .extracting(GradeStep::id, step -> step.to().id())
                .containsExactly(tuple("scale", "bronze"), tuple("jury", "silver"));
    }

    @Test
    void withNoJuryThereIsNoJuryStep() {
        ForbesResult result = Employers.alone("services", GOVERNED);

        assertThat(result)
                .extracting(ForbesResult::name, ForbesResult::industry, ForbesResult::profile, ForbesResult::jury)
                .containsExactly("c0", "Trade", "services", null);
        assertThat(result.trace().grading())
                .map(step -> step.explanation().en())
                .containsExactly("The score is at least 20 and below 40.");
    }

    /** Each is as far above the mean in pay as below it in turnover, so S is 100/8 and G is 75: 5 + 15. */
    @Test
    void rootsThatCancelLandExactlyOnAnEdgeAndTie() {
        String shared = GOVERNED + "g.transparency.level=none g.gender.men=2 ";
        List<ForbesResult> results = rank(cohort(
                "mining",
                shared + "s.salary.average=1 s.turnover.leavers=3 headcount=7",
                shared + "s.salary.average=2 s.turnover.leavers=6 headcount=7",
                shared + "s.salary.average=7 s.turnover.leavers=21 headcount=7"));

        assertThat(results).hasSize(3).allSatisfy(result -> {
            assertThat(result.score()).isEqualTo("20");
            assertThat(result.grade().id()).isEqualTo("bronze");
            assertThat(result.rank()).isOne();
        });
    }
}
