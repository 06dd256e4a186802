package org.esgrating.scoring.scorecard;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Submission;

/** What a trigger's answers do by themselves, with no score. */
public final class TriggeredGrade {
    private TriggeredGrade() {}

    /** The grade that these answers force on a day. Empty if they force none, as when the event is too old. */
    public static Optional<Grade> of(Scorecard scorecard, Submission submission, LocalDate asOf) {
        Answers answers = scorecard.questionnaire().read(submission, new Findings());
        Grading grading = new Grading(scorecard.scale(), answers, List.of(), false);
        grading.startAt(scorecard.scale().grades().get(0));
        scorecard.agency().grade(grading, answers, asOf);
        return grading.isTriggered() ? Optional.of(grading.grade()) : Optional.empty();
    }
}
