package org.esgrating.scoring.rule;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.methodology.Results;
import org.esgrating.scoring.Demo;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.scorecard.AgencyRules;
import org.esgrating.scoring.scorecard.Grading;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;

class WeightedMeanTest {

    private static final Demo MEAN = Demo.of("""
            mean: {total: 10, of: [
                {head(one), weight: 5, ladder: {start: 100}},
                {head(two), weight: 3, ladder: {start: 20}},
                {head(three), weight: 2, ignored-when: off, choice: {of: own, values: {yes: 10, no: 0}},
                    questions: {off: {type: yes-no, named(Off)}, own: {type: yes-no, named(Own)}}}]}""");

    @Test
    void eachPartHasItsShareOfTheWholeScore() {
        TraceStep step = MEAN.trace("own=yes");

        assertThat(step.kind()).isEqualTo("mean");
        assertThat(step.value()).hasToString("58");
        assertThat(Steps.parts(step)).containsExactly("one 100 25", "two 20 15", "three 10 10");
        assertThat(step.steps())
                .extracting(part -> part.contribution().toString())
                .containsExactly("25", "3", "1");
    }

    @Test
    void aPartThatDoesNotApplyGivesItsWeightToItsSiblings() {
        ScoreResult result = MEAN.score("off=yes own=yes");
        TraceStep skipped = Results.step(result, "three");

        assertThat(Results.step(result, "E").value()).hasToString("70");
        assertThat(Steps.parts(Results.step(result, "E")))
                .containsExactly("one 100 125/4", "two 20 75/4", "three null 0");
        assertThat(skipped.contribution()).isEqualTo(Rational.ZERO);
        assertThat(Steps.texts(skipped)).containsExactly("Does not apply (Off: yes)");
        assertThat(Steps.inputs(skipped)).containsExactly("off GIVEN");
        assertThat(Results.warnings(result)).containsExactly("own ignored");
    }

    @Test
    void aMeansTotalIsItsOwnWeightUnlessItGivesOne() {
        Demo demo = Demo.of("mean: {total: 50, of: [{head(only), weight: 50, ladder: {start: 80}}]}")
                .replacing("head(E), weight: 50,", "head(E),");

        assertThat(demo.trace("").weight()).hasToString("50");
    }

    @Test
    void anAgencyMayPutItsOwnWeightInPlaceOfAParts() {
        Demo demo = Demo.of("choice: {of: b, values: {yes: 80, no: 0}}").withAgency(blueprint -> new AgencyRules() {
            @Override
            public Map<String, Reweighting> weights(Answers answers) {
                List<Question> causes = List.of(blueprint.question("a", AnswerType.YES_NO));
                return Map.of("E", new Reweighting(Rational.of(150), Demo.text("Heavy"), causes, List.of("D-1")));
            }

            @Override
            public void grade(Grading grading, Answers answers, LocalDate asOf) {}
        });
        TraceStep step = demo.trace("a=no b=yes");

        assertThat(Steps.parts(demo.score("b=yes").trace().score())).containsExactly("E 80 75", "S 40 15", "G 10 10");
        assertThat(demo.score("b=yes").score().exact()).hasToString("67");
        assertThat(Steps.texts(step)).containsExactly("Heavy", "yes");
        assertThat(Steps.inputs(step)).containsExactly("b GIVEN", "a GIVEN");
        assertThat(step.rulings()).containsExactly("D-1");
    }
}
