package org.esgrating.advice;

import java.math.BigDecimal;
import java.util.Objects;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Score;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.view.Hidden;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;

/** A score, exact and as shown, and the final grade that goes with it. */
@SchemaName("GradedScore")
public record Standing(
        @Hidden Rational exact, BigDecimal score, @Hidden Grade grade) {

    static Standing of(ScoreResult result) {
        Score score = Objects.requireNonNull(result.score(), "only complete answers are calculated");
        return new Standing(score.exact(), score.shown(), result.grade());
    }

    @Shown
    public String exactScore() {
        return exact.toString();
    }

    @Shown("grade")
    public String gradeId() {
        return grade.id();
    }
}
