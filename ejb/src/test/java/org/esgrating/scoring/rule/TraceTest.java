package org.esgrating.scoring.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.Map;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.Results;
import org.esgrating.scoring.Demo;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Submission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceTest {

    private static final Demo READS_FIVE = Demo.of(
                    "ladder: {start: 80, caps: [{when: {size: small, spare: true, gone: true, ratio: '> 1'}, cap: 0}]}")
            .withQuestions(
                    "spare: {type: yes-no, named(Spare), optional: true}, gone: {type: yes-no, named(Gone), ignored-when: a}")
            .withFacts("figures: {ratio: {label(Ratio), divide: x, by: y}}");

    @Test
    void saysWhereEachInputCameFrom() {
        TraceStep step = READS_FIVE.trace("size=large a=yes x=1 y=4");

        assertThat(Steps.inputs(step))
                .containsExactly("size GIVEN", "spare DEFAULT", "gone IGNORED", "x GIVEN", "y GIVEN", "ratio DERIVED");
        assertThat(step.inputs())
                .extracting(input -> input.describe().en())
                .containsExactly("Large", "no", "ignored", "1", "4", "0.25");
    }

    @Test
    void anUnansweredInputIsNeitherZeroNorIgnored() {
        TraceStep step = READS_FIVE.trace("");

        assertThat(Steps.inputs(step)).contains("gone UNANSWERED", "ratio UNANSWERED");
        assertThat(step.inputs().get(0).describe().en()).isEqualTo("no answer");
    }

    @Test
    void keepsAnAnswersReasonAndTheTerritoryThatItWasBorrowedFrom() {
        Demo demo = Demo.of("line: {of: z, from: 0, to: 1, gives: 0..100}")
                .withQuestions("z: {type: number, named(Z), borrowable: true}");
        Submission sent =
                new Submission(Requests.answers("z=1"), Map.of("z", "No local survey"), Map.of("z", "Invented Oblast"));

        assertThat(Results.step(demo.score(sent), "E").inputs())
                .extracting(TraceInput::reason, TraceInput::borrowedFrom)
                .containsExactly(tuple("No local survey", "Invented Oblast"));
    }

    @Test
    void isATreeOfLabelledStepsThatCanBeSearched() {
        TraceStep root = Demo.plain().score("").trace().score();

        assertThat(root.tree()).extracting(TraceStep::id).containsExactly("total", "E", "S", "G");
        assertThat(root.contribution()).hasToString("54");
        assertThat(root.find("S").map(TraceStep::label)).contains(Demo.text("S"));
        assertThat(root.find("nowhere")).isEmpty();
        assertThat(root.clause()).isEqualTo(new Text("табл. 1", "table 1"));
    }

    @ParameterizedTest
    @CsvSource({
        "10, 10, 10, 5, 1.666667 1.666667 1.666666",
        "2, 4, 6, 2, 0.333333 0.666667 1",
        "2, 2, 2, 1, 0.333334 0.333333 0.333333",
        "6, 6, 6, 3, 1 1 1"
    })
    void shownContributionsAddUpByLargestRemainder(
            int first, int second, int third, BigDecimal total, String expected) {
        Demo thirds = Demo.of("""
                mean: {total: 3, of: [{head(p), weight: 1, ladder: {start: %s}},
                    {head(q), weight: 1, ladder: {start: %s}}, {head(r), weight: 1, ladder: {start: %s}}]}""".formatted(first, second, third));

        assertThat(thirds.trace("").shownContributions(total))
                .extracting(BigDecimal::toString)
                .containsExactly(expected.split(" "));
    }
}
