package org.esgrating.web.pages.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.advice.Advice;
import org.esgrating.advice.Assumption;
import org.esgrating.advice.GradeRange;
import org.esgrating.advice.GradeRanges;
import org.esgrating.advice.Range;
import org.esgrating.report.GradeTone;
import org.esgrating.report.QuestionLabels;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.rule.TraceStep;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.Ruling;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.scoring.scorecard.Trace;
import org.jspecify.annotations.Nullable;

/**
 * What {@code result.xhtml} shows. It is not serializable: make it anew for each request.
 *
 * @param result with its trace
 * @param advice null to leave out the ways up and down and the other readings
 * @param range null if no answer is missing
 * @param trial whether a range of grades may stand in place of the grade
 */
public record ResultView(
        ScoreResult result,
        Edition edition,
        @Nullable Advice advice,
        @Nullable GradeRange range,
        boolean trial) {

    /** Of a stored assessment, whose grade stands whatever was left unanswered. */
    public static ResultView stored(ScoreResult result, Edition edition) {
        Trace trace = result.trace();
        GradeRange range = trace == null ? null : new GradeRanges(edition).of(result, trace.given());
        return new ResultView(result, edition, null, range, false);
    }

    public static ResultView trial(
            ScoreResult result, Edition edition, Submission submission, @Nullable Advice advice) {
        return new ResultView(result, edition, advice, new GradeRanges(edition).of(result, submission), true);
    }

    public ResultView withAdvice(Advice given) {
        return new ResultView(result, edition, given, range, trial);
    }

    /** Whether the headline is the range of grades. */
    public boolean isOpen() {
        return trial && range != null && range.isOpen();
    }

    public boolean mayEndAt(Grade grade) {
        return isOpen() && range != null && range.contains(grade, edition.scale());
    }

    /** A ruling behind the result, with the other readings that were tried. */
    public record Reading(Ruling ruling, List<Assumption.Alternative> alternatives, boolean decisive) {}

    /** Null if there is no score. */
    public @Nullable PointsChart getChart() {
        TraceStep root = result.trace() == null ? null : result.trace().score();
        return root == null ? null : PointsChart.of(root, edition, range);
    }

    public String tone(Grade grade) {
        return GradeTone.of(grade, edition.scale().grades());
    }

    /** A warning with labels in place of questions' ids. */
    public Text labelled(Warning warning) {
        return QuestionLabels.of(warning, edition.scorecard(result.profile()).questionnaire());
    }

    /** The unanswered questions; with advice, those that can move the score most come first. */
    public List<Question> getMissing() {
        Stream<String> weightiest = advice == null
                ? Stream.empty()
                : advice.range().open().stream().map(Range.Open::id).filter(result.missing()::contains);
        return questions(
                Stream.concat(weightiest, result.missing().stream()).distinct().toList());
    }

    public List<Question> questions(List<String> ids) {
        Questionnaire questionnaire = edition.scorecard(result.profile()).questionnaire();
        return ids.stream().flatMap(id -> questionnaire.question(id).stream()).toList();
    }

    /** The rulings that the calculation used or that could change the grade; the latter first. */
    public List<Reading> getReadings() {
        List<Assumption> tried = advice == null ? List.of() : advice.assumptions();
        return result.methodology().rulings().stream()
                .map(ruling -> tried.stream()
                        .filter(assumption -> assumption.ruling().id().equals(ruling.id()))
                        .map(assumption -> new Reading(ruling, assumption.alternatives(), assumption.changesGrade()))
                        .findFirst()
                        .orElseGet(() -> new Reading(ruling, List.of(), false)))
                .filter(reading -> reading.decisive()
                        || result.rulings().contains(reading.ruling().id()))
                .sorted(Comparator.comparing(reading -> !reading.decisive()))
                .toList();
    }

    /** The scale from worst to best, with a grade that only a trigger gives if it is this result's. */
    public List<Grade> getScale() {
        List<Grade> grades = new ArrayList<>();
        for (Grade grade : edition.scale().grades()) {
            if (grade.scores() != null || grade.equals(result.grade())) {
                grades.add(0, grade);
            }
        }
        return grades;
    }

    public @Nullable Profile getProfile() {
        return result.methodology().profile(result.profile()).orElse(null);
    }
}
