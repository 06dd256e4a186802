package org.esgrating.methodology.nkr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.Results.step;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.rule.Match;
import org.esgrating.scoring.rule.TraceStep;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A company's governance: tables 6 to 10. */
class NkrGovernanceTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            g.risk       | system                     | operating 5, forming 4, undetailed 3, none 2
            g.risk       | continuity                 | detailed 5, undetailed 4, none 2
            g.risk       | modern-technology          | yes 5, no 3
            g.risk       | board-review               | yearly 5, rarely 4, never 3
            g.risk       | staff-adequate             | yes 5, no 2
            g.reputation | ownership                  | transparent 5, mostly-disclosed 3, under-half-disclosed 2, opaque 1
            g.reputation | owners                     | high 5, average 4, negative-over-25 2, negative-over-50 1
            g.reputation | takeover-risk              | none 5, low 4, elevated 2, high 1
            g.reputation | management                 | high 5, average 3, low 1
            g.reputation | board-reputable            | yes 5, no 2
            g.reputation | sustainability-specialists | yes 5, no 4
            g.reputation | independent-director       | yes 5, no 4
            g.disclosure | sustainability-reports     | yearly 5, stale 4, irregular 3, none 3
            g.disclosure | investor-relations         | long 5, limited 4, none 2
            g.disclosure | ifrs                       | three-years 5, lapsed 4, unpublished 3, none 3
            g.disclosure | strategy                   | extensive 5, undetailed 4, none 3
            g.disclosure | accounts-sufficient        | yes 5, no 2
            g.strategy   | plans                      | exhaustive 5, general 3, no-criteria 1, none 1
            g.strategy   | horizon-years              | 3 5, 2.999 4, 1 4, 0.999 1, 0 1
            g.strategy   | financial-model            | detailed 5, general 2
            g.strategy   | sustainability-goals       | achieved 5, little-experience 4, no-experience 3, none 2
            g.strategy   | project-screening          | all 5, limited 3
            """)
    void eachAnswerSetsItsCapAndTheTraceNamesIt(String node, String question, String caps) {
        String id = node + "." + question;
        for (String pair : caps.split(", ")) {
            String[] answerAndCap = pair.split(" ");
            TraceStep step = step(Subjects.score("financial", id + "=" + answerAndCap[0]), node);

            assertThat(step.value()).as(pair).isEqualTo(Rational.of(answerAndCap[1]));
            assertThat(step.matches().stream().filter(Match::met).flatMap(match -> match.questions().stream()))
                    .isEqualTo(answerAndCap[1].equals("5") ? List.of() : List.of(id));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "g.risk, system=none continuity=none staff-adequate=no",
        "g.disclosure, sustainability-reports=none investor-relations=none ifrs=none strategy=none"
    })
    void onlyAllTheLacksTogetherGiveOne(String node, String lacks) {
        List<String> all =
                Stream.of(lacks.split(" ")).map(lack -> node + "." + lack).toList();

        assertThat(step(Subjects.score("financial", String.join(" ", all)), node)
                        .value())
                .isEqualTo(Rational.ONE);
        for (String spared : all) {
            String others = String.join(" ", all).replace(spared, "");
            assertThat(step(Subjects.score("financial", others), node).value()).isGreaterThan(Rational.ONE);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            g.risk     | 2 | g.risk.system=forming g.risk.continuity=none g.risk.board-review=never
            g.risk     | 5 | g.risk.insurance=1
            g.risk     | 1 | g.risk.insurance=-1 g.risk.track-record=-3
            g.risk     | 4 | g.risk.system=none g.risk.insurance=1 g.risk.track-record=1
            g.strategy | 1 | g.strategy.plans=none g.strategy.risk-effect=-1
            G          | 4 | g.irremovable-harm=yes
            G          | 5 | g.irremovable-harm=no
            G          | 3 | g.irremovable-harm=yes g.strategy.plans=none g.reputation.management=low
            """)
    void theLowestCapWinsAndAdjustmentsFollowIt(String node, int expected, String changes) {
        assertThat(step(Subjects.score("financial", changes), node).value()).isEqualTo(Rational.of(expected));
    }

    @ParameterizedTest
    @CsvSource({"non-financial, 7, 4, 5, 4", "financial, 12, 10, 8, 10"})
    void subFactorsShareTheWeightOfG(
            String profile, String risk, String reputation, String disclosure, String strategy) {
        assertThat(step(Subjects.score(profile, ""), "G").steps())
                .extracting(step -> step.id() + " " + step.weight())
                .containsExactly(
                        "g.risk " + risk,
                        "g.reputation " + reputation,
                        "g.disclosure " + disclosure,
                        "g.strategy " + strategy);
    }
}
