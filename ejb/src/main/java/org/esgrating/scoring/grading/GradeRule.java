package org.esgrating.scoring.grading;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.scorecard.Grading;

/** One step from the base grade to the final one. */
public sealed interface GradeRule permits MoveGrade, CapGrade, IncidentGrade {

    void apply(Grading grading, Answers answers, LocalDate asOf);

    default List<Condition> conditions() {
        return List.of();
    }
}
