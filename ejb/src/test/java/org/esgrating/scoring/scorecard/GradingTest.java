package org.esgrating.scoring.scorecard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.Results.faults;
import static org.esgrating.methodology.Results.warnings;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.methodology.Requests;
import org.esgrating.scoring.Demo;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradingTest {

    /** Moves the grade by {@code notch}, sets W after an incident, and refuses an x of 13. */
    private record InventedRules(ProfileDefinition definition) implements AgencyRules {
        @Override
        public void check(Answers answers, LocalDate asOf, Findings findings) {
            if (answers.numberOrZero(definition.question("x", AnswerType.NUMBER))
                    .equals(Rational.of(13))) {
                findings.refuse(new Fault("x", "unlucky", Demo.text("Unlucky")));
            }
        }

        @Override
        public boolean gradesWithoutScore(Answers answers) {
            return answers.isYes(definition.question("incident", AnswerType.YES_NO));
        }

        @Override
        public void grade(Grading grading, Answers answers, LocalDate asOf) {
            int notch = answers.numberOrZero(definition.question("notch", AnswerType.ADJUSTMENT))
                    .signum();
            grading.move(definition.group("notching"), notch, () -> Demo.text("Notched"));
            if (gradesWithoutScore(answers)) {
                grading.trigger(definition.group("triggers"), definition.grade("W"), () -> Demo.text("Incident"));
            }
        }
    }

    private static final Demo DEMO = Demo.plain()
            .withQuestions("must: {type: yes-no, named(Must), required: true}")
            .withTop("""
                    scale-rulings: [D-1]
                    grading:
                      - {head(notching), rulings: [D-2], questions: {notch: {type: adjustment, named(Notch), range: -1..1},
                          idle: {type: yes-no, named(Idle), optional: true}}}
                      - {head(triggers), questions: {incident: {type: yes-no, named(Incident), optional: true}}}
                    """)
            .withAgency(InventedRules::new);

    @Test
    void theScoreAloneGivesTheBaseGrade() {
        ScoreResult result = DEMO.score("must=yes");

        assertThat(steps(result)).containsExactly("base-grade to B: The score 54 is above 30 and below 60");
        assertThat(result.triggered()).isFalse();
        assertThat(result.rulings()).contains("D-1").doesNotContain("D-2");
    }

    @Test
    void aMoveIsRecordedWithTheAnswersAndRulingsBehindIt() {
        ScoreResult result = DEMO.score("must=yes notch=1");
        GradeStep move = result.trace().grading().get(1);

        assertThat(List.of(move.from().id(), move.to().id(), result.grade().id()))
                .containsExactly("B", "A", "A");
        assertThat(move.inputs()).extracting(input -> input.input().id()).containsExactly("notch");
        assertThat(result.rulings()).contains("D-2");
    }

    @Test
    void aTriggerOverridesTheGradeAndKeepsTheScore() {
        ScoreResult result = DEMO.score("must=yes notch=-1 incident=yes");

        assertThat(steps(result)).endsWith("notching to C: Notched", "triggers to W: Incident");
        assertThat(result.triggered()).isTrue();
        assertThat(result.score().baseGrade().id()).isEqualTo("B");
    }

    @Test
    void aTriggerGradesAnIncompleteQuestionnaireWithNoScore() {
        ScoreResult result = DEMO.score("incident=yes notch=1");

        assertThat(steps(result)).containsExactly("triggers to W: Incident");
        assertThat(result.triggered()).isTrue();
        assertThat(result.score()).isNull();
        assertThat(warnings(result)).contains("score no-score");
        assertThat(result.warnings().get(result.warnings().size() - 1).message().en())
                .contains("(must)");
    }

    @Test
    void theAgencysFaultsComeWithTheOthers() {
        assertThat(faults(() -> DEMO.score("x=13"))).containsExactly("x unlucky", "must required");
    }

    @ParameterizedTest
    @CsvSource({"x=1, true", "x=13, false", "a=yes, false"})
    void answersAreAcceptedOnlyIfTheyPassEveryCheck(String answers, boolean accepted) {
        Demo demo = DEMO.withFacts("checks: [{when: a, id: a, refuse: text(No)}]");

        assertThat(demo.scorecard().accepts(demo.answers(answers), Requests.TODAY))
                .isEqualTo(accepted);
    }

    private static List<String> steps(ScoreResult result) {
        return result.trace().grading().stream()
                .map(step -> step.id() + " to " + step.to().id() + ": "
                        + step.explanation().en())
                .toList();
    }
}
