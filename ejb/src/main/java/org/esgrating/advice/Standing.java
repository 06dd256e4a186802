package org.esgrating.advice;

import java.math.BigDecimal;
import java.util.Objects;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Score;
import org.esgrating.scoring.scorecard.ScoreResult;

/** A score, exact and as shown, and the final grade that goes with it. */
public record Standing(Rational exact, BigDecimal score, Grade grade) {

    static Standing of(ScoreResult result) {
        Score score = Objects.requireNonNull(result.score(), "only complete answers are calculated");
        return new Standing(score.exact(), score.shown(), result.grade());
    }
}
