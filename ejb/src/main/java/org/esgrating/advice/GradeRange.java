package org.esgrating.advice;

import java.util.Map;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Scale;
import org.esgrating.scoring.scorecard.ScoreResult;

/**
 * The grades between which a result with missing answers can end.
 *
 * @param bestValues the highest value that each factor can still reach, by its id; one with no gap may be absent
 */
public record GradeRange(Standing worst, Standing best, Map<String, Rational> bestValues) {

    /** The range of advice, widened to take in the present result, which can be below every completion. */
    public static GradeRange of(Range range, ScoreResult result) {
        Standing now = Standing.of(result);
        Standing worst = range.worst().standing();
        return new GradeRange(
                now.exact().isBelow(worst.exact()) ? now : worst, range.best().standing(), Map.of());
    }

    /** Whether the missing answers can still change the grade. */
    public boolean isOpen() {
        return !worst.grade().equals(best.grade());
    }

    public boolean contains(Grade grade, Scale scale) {
        int place = scale.place(grade);
        return place >= scale.place(best.grade()) && place <= scale.place(worst.grade());
    }

    /** Such as {@code CC.esg – A.esg}, or the one grade. */
    public String grades() {
        return isOpen()
                ? worst.grade().id() + " – " + best.grade().id()
                : worst.grade().id();
    }

    /** What to say beside {@link #grades}, in place of a grade's meaning. */
    public Text meaning() {
        return isOpen()
                ? new Text(
                        "Уровень не определён: он зависит от недостающих ответов",
                        "The grade is open: it depends on the missing answers")
                : worst.grade().label();
    }
}
