package org.esgrating.scoring.scorecard;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Coverage;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.rule.Node;
import org.esgrating.scoring.rule.TraceRecorder;
import org.esgrating.scoring.rule.TraceStep;
import org.esgrating.scoring.rule.WeightedMean;

/**
 * One profile of one edition, compiled. It holds no state, so any number of threads may share it.
 *
 * @param root a mean of E, S and G
 * @param unansweredRulings named when an answer is missing
 */
public record Scorecard(
        About about,
        Questionnaire questionnaire,
        Node root,
        Scale scale,
        AgencyRules agency,
        List<String> unansweredRulings) {

    /**
     * Validates and scores.
     *
     * @throws Refusal with every fault of the submission
     */
    public ScoreResult score(Submission submission, LocalDate asOf, boolean withTrace) {
        Findings findings = new Findings();
        Answers answers = read(submission, asOf, findings);
        if (!agency.gradesWithoutScore(answers)) {
            questionnaire.requireAll(answers, findings);
        }
        Refusal.ifAny(findings.faults());
        List<Question> lacking = agency.gradesWithoutScore(answers) ? answers.unanswered(Presence.REQUIRED) : List.of();
        return lacking.isEmpty()
                ? calculate(answers, asOf, findings.warnings(), withTrace)
                : gradeWithoutScore(answers, asOf, findings, lacking, withTrace);
    }

    /** Validates a draft: every fault but a missing required answer goes to the findings. */
    public Answers read(Submission submission, LocalDate asOf, Findings findings) {
        Answers answers = questionnaire.read(submission, findings);
        agency.check(answers, asOf, findings);
        return answers;
    }

    /** Whether answers that are each valid also pass every check together. */
    public boolean accepts(Answers answers, LocalDate asOf) {
        Findings findings = new Findings();
        questionnaire.check(answers, findings);
        agency.check(answers, asOf, findings);
        return findings.faults().isEmpty();
    }

    /** Scores answers that have been validated, passing on their warnings. */
    public ScoreResult calculate(Answers answers, LocalDate asOf, List<Warning> warnings, boolean withTrace) {
        TraceRecorder recorder = TraceRecorder.on(root, agency.weights(answers), unansweredRulings, withTrace);
        Rational exact = root.evaluate(answers, recorder);
        Score score = new Score(exact, scale.shown(exact), recorder.components(), scale.gradeOf(exact));
        Grading grading = new Grading(scale, answers, recorder.rulingsUsed(), withTrace);
        grading.start(score);
        agency.grade(grading, answers, asOf);
        List<String> missing = ids(answers.unanswered(Presence.EXPECTED));
        if (!missing.isEmpty()) {
            grading.use(unansweredRulings);
        }
        warnings.forEach(warning -> grading.use(warning.rulings()));
        TraceStep steps = recorder.trace(answers);
        Coverage coverage = Coverage.of(answers);
        ScoreResult result = new ScoreResult(
                about,
                questionnaire.profile(),
                asOf,
                grading.grade(),
                grading.isTriggered(),
                score,
                missing,
                warnings,
                grading.rulingsUsed(),
                withTrace ? new Trace(steps, grading.steps()) : null,
                coverage);
        return result.isIncomplete() ? result.withWarning(coverage.warning(unansweredRulings)) : result;
    }

    /** The final grade that these answers would get if their score gave that base grade. */
    public Grade finalGrade(Grade base, Answers answers, LocalDate asOf) {
        Grading grading = new Grading(scale, answers, List.of(), false);
        grading.startAt(base);
        agency.grade(grading, answers, asOf);
        return grading.grade();
    }

    /** E, S and G. */
    public List<Node> components() {
        return root.rule().parts();
    }

    /** The parts of E, S and G. A component that is not a mean is its own single factor. */
    public List<Node> factors() {
        return components().stream().flatMap(Scorecard::factorsOf).toList();
    }

    public static Stream<Node> factorsOf(Node component) {
        return component.rule() instanceof WeightedMean mean ? mean.parts().stream() : Stream.of(component);
    }

    private ScoreResult gradeWithoutScore(
            Answers answers, LocalDate asOf, Findings findings, List<Question> lacking, boolean withTrace) {
        Text message = Text.of(
                "Уровень задан триггером. Балл не рассчитан: нет ответов на обязательные вопросы (%s).",
                "A trigger set the grade. There is no score, since required questions are unanswered (%s).",
                String.join(", ", ids(lacking)));
        findings.warn(new Warning("score", Codes.NO_SCORE, message));
        Grading grading = new Grading(scale, answers, List.of(), withTrace);
        agency.grade(grading, answers, asOf);
        return new ScoreResult(
                about,
                questionnaire.profile(),
                asOf,
                grading.grade(),
                true,
                null,
                List.of(),
                findings.warnings(),
                grading.rulingsUsed(),
                withTrace ? new Trace(null, grading.steps()) : null,
                Coverage.of(answers));
    }

    private static List<String> ids(List<Question> questions) {
        return questions.stream().map(Question::id).toList();
    }
}
