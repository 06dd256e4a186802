package org.esgrating.advice;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.jspecify.annotations.Nullable;

/**
 * Why this grade, how sure it is, and how to reach another.
 *
 * @param current the trial score, without its trace; null for a draft
 * @param wayDown null for a draft, and where no fall in the score can lower the grade
 * @param assumptions empty for a draft
 */
public record Advice(
        About methodology,
        String profile,
        LocalDate asOf,
        @Nullable ScoreResult current,
        List<Warning> warnings,
        Range range,
        WayUp wayUp,
        @Nullable WayDown wayDown,
        List<Assumption> assumptions) {

    /** Whether required answers are missing, so that there is no score and nothing here could be a rating. */
    public boolean isDraft() {
        return current == null;
    }

    /** Whether another plausible reading of some ruling would give another grade. */
    public boolean restsOnAssumptions() {
        return assumptions.stream().anyMatch(Assumption::changesGrade);
    }
}
