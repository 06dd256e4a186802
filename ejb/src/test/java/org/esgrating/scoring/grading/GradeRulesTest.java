package org.esgrating.scoring.grading;

import static org.assertj.core.api.Assertions.assertThat;

import org.esgrating.advice.AdviceRequest;
import org.esgrating.advice.Adviser;
import org.esgrating.advice.Range;
import org.esgrating.authoring.Checks;
import org.esgrating.methodology.Requests;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The general rules, on the invented borrower scorecard: A from 80, B from 60, C from 40, D, and X for an incident. */
class GradeRulesTest {

    private static final String TOP = "e.permits=all e.recycled-pct=50 e.counts-emissions=yes s.injuries=0"
            + " s.pays-on-time=yes g.audited=yes g.owners-known=yes g.anti-corruption=yes ";
    private static final Edition BORROWER = Checks.edition(Checks.borrower());

    private static ScoreResult score(Edition edition, String answers) {
        return edition.scorecard("company").score(Submission.of(Requests.answers(answers)), Requests.TODAY, true);
    }

    @ParameterizedTest
    @CsvSource({
        "shift=0, A",
        "shift=1, A",
        "shift=-1, B",
        "unpaid-fines=yes, C",
        "shift=1 unpaid-fines=yes, C",
        "unpaid-fines=yes trigger=fatality, X",
        "trigger=fatality trigger.remedied=yes, A",
        "unpaid-fines=yes trigger=fatality trigger.remedied=yes, C"
    })
    void movesThenCapsThenTakesTheIncident(String answers, String grade) {
        assertThat(score(BORROWER, TOP + answers).grade().id()).isEqualTo(grade);
    }

    @Test
    void aCapRaisesNothingAndIsExplained() {
        ScoreResult result = score(BORROWER, "e.permits=all unpaid-fines=yes");

        assertThat(result.grade().id()).isEqualTo("D");
        assertThat(result.trace().grading().get(1).explanation().en())
                .isEqualTo("The grade is at most C, because this holds: Fines are overdue: yes");
    }

    @ParameterizedTest
    @CsvSource({"C, B", "B, C"})
    void theLowestCapHoldsEvenOnADefaultAnswer(String first, String second) {
        Edition edition = Checks.edition(Checks.borrower(
                "- {when: unpaid-fines, grade: C}",
                "- {when: {unpaid-fines: no}, grade: %s}\n      - {when: {unpaid-fines: no}, grade: %s}"
                        .formatted(first, second)));

        assertThat(score(edition, TOP).grade().id()).isEqualTo("C");
    }

    @ParameterizedTest
    @CsvSource({
        "'grades: -1.5}]', C",
        "'grades: -1.5}], rounding: half-towards-zero', B",
        "'grades: -0.1}], rounding: towards-worse', B",
        "'grades: -0.9}], rounding: towards-zero', A",
        "'grades: -3}], limit: 1', B",
        "'grades: -99999999999}]', D"
    })
    void aConditionCanMoveTheGrade(String rest, String grade) {
        Edition edition = Checks.edition(Checks.borrower(
                "caps:\n      - {when: unpaid-fines, grade: C}", "move: {by: [{when: unpaid-fines, " + rest + "}"));

        assertThat(score(edition, TOP + "unpaid-fines=yes").grade().id()).isEqualTo(grade);
        assertThat(score(edition, TOP).trace().grading()).hasSize(1);
    }

    @Test
    void theRangeOfADraftCountsAnOpenCap() {
        Edition edition =
                Checks.edition(Checks.borrower("at most C.\"}\n        optional", "at most C.\"}\n        required"));
        ScoreRequest draft = new ScoreRequest("company", null, Submission.of(Requests.answers(TOP)));

        Range range = new Adviser(edition, AdviceRequest.of(draft, null), Requests.TODAY).range();

        assertThat(range.worst().standing().grade().id()).isEqualTo("C");
        assertThat(range.best().standing().grade().id()).isEqualTo("A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gives: X              | gives: B                    | Allowed: D, X
            gives: X              | gives: {pollution: X}       | the key fatality is missing
            gives: X              | gives: X, calendar-years: 2 | has no question "trigger.date"
            default: none         | default: pollution          | trigger needs optional: true and default: none
            unpaid-fines, grade: C | unpaid-fines, grade: X     | Allowed: A, B, C, D
            when: unpaid-fines    | when: g.audited             | only the questions of its group, fines
            group: fines          | group: fine                 | Did you mean "fines"?
            move: {by: [shift]}   | move: {by: []}              | no rule reads the question shift
            incident: {gives: X}  | move: {}                    | the id trigger is kept for
            """)
    void refuses(String old, String replacement, String message) {
        assertThat(Checks.faults(Checks.borrower(old, replacement)).get(0)).contains(message);
    }

    @Test
    void aQuestionThatCapsCannotBeLeftToTheWorstAnswer() {
        assertThat(Checks.faults(Checks.borrower("at most C.\"}\n        optional: true", "at most C.\"}")))
                .singleElement()
                .asString()
                .contains("needs required: true or optional: true");
    }
}
