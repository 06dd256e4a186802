package org.esgrating.advice;

import java.util.List;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.view.Hidden;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;

/**
 * How near the grade below is.
 *
 * @param losingScores the scores that give {@code grade} or worse
 * @param distance from the score down to the edge of those
 * @param risks the single answers that would lose the grade, each at its mildest
 */
public record WayDown(@Hidden Grade grade, Interval losingScores, Rational distance, List<Risk> risks) {

    /** One change, and where it would leave the subject. */
    @SchemaName("GradeRisk")
    public record Risk(Change change, Standing result) {}

    @Shown("grade")
    public String gradeId() {
        return grade.id();
    }
}
