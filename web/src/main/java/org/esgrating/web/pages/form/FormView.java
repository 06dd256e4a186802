package org.esgrating.web.pages.form;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.advice.GradeRange;
import org.esgrating.advice.Range;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Section;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.jspecify.annotations.Nullable;

/**
 * A form as it stands: each question with what is wrong with it, and what the answers give so far.
 *
 * @param unreadable the numbers and dates that could not be read, and so are not in {@code submission}
 * @param general faults that belong to no one question
 * @param result null until every required question is answered, and while there are faults
 * @param range null while there are faults
 */
public record FormView(
        Edition edition,
        Questionnaire questionnaire,
        Submission submission,
        List<Fault> unreadable,
        List<Text> general,
        List<Part> parts,
        @Nullable ScoreResult result,
        @Nullable Range range) {

    private static final int MOST_ON_A_PAGE = 40;

    /** A section of the questionnaire. */
    public record Part(Section section, List<Block> blocks) {

        public Progress getProgress() {
            return Progress.of(fields().toList());
        }

        Stream<FieldView> fields() {
            return blocks.stream().flatMap(block -> block.fields().stream());
        }
    }

    /** A group of questions. */
    public record Block(Group group, List<FieldView> fields) {}

    /** How many of the questions that need an answer have one. */
    public record Progress(long answered, long asked) {

        static Progress of(List<FieldView> fields) {
            return new Progress(
                    fields.stream()
                            .filter(field -> field.isAsked() && field.answered())
                            .count(),
                    fields.stream().filter(FieldView::isAsked).count());
        }
    }

    public List<FieldView> fields() {
        return parts.stream().flatMap(Part::fields).toList();
    }

    /** Whether it opens one section at a time. */
    public boolean isLong() {
        return fields().size() > MOST_ON_A_PAGE;
    }

    public List<FieldView> faulty() {
        return fields().stream().filter(field -> !field.faults().isEmpty()).toList();
    }

    public Progress getProgress() {
        return Progress.of(fields());
    }

    /** Whether the questions that are still unanswered can change the grade. */
    public boolean isOpen() {
        GradeRange grades = getGrades();
        return grades != null && grades.isOpen();
    }

    /** Null while there is no result, and once no answer is missing. */
    public @Nullable GradeRange getGrades() {
        return result == null || range == null || !result.isIncomplete() ? null : GradeRange.of(range, result);
    }

    /** The few unanswered questions that can move the score most. */
    public List<Range.Open> getWeightiest() {
        return range == null ? List.of() : range.open().stream().limit(3).toList();
    }
}
