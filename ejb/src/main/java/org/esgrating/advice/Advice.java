package org.esgrating.advice;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.Inline;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * Why this grade, how sure it is, and how to reach another.
 *
 * @param current the trial score, without its trace; null for a draft
 * @param wayDown null for a draft, and where no fall in the score can lower the grade
 * @param assumptions empty for a draft
 */
@SchemaName("AdviceFields")
@Doc("wayDown is null for a draft. ceiling is the most that changes can give, if that falls short.")
public record Advice(
        @Hidden About methodology,
        String profile,
        LocalDate asOf,
        @Hidden @Nullable ScoreResult current,
        List<Warning> warnings,
        Range range,
        @Inline WayUp wayUp,
        @Nullable WayDown wayDown,
        List<Assumption> assumptions) {

    /** Whether required answers are missing, so that there is no score and nothing here could be a rating. */
    @Shown("draft")
    @Doc("Whether required answers are missing.")
    public boolean isDraft() {
        return current == null;
    }

    /** Whether another plausible reading of some ruling would give another grade. */
    @Shown
    @Doc("Whether another plausible reading would give another grade.")
    public boolean restsOnAssumptions() {
        return assumptions.stream().anyMatch(Assumption::changesGrade);
    }

    @Shown
    @Doc("Says that a draft is not a rating.")
    public @Nullable Text notice() {
        return isDraft() ? WayUp.Status.DRAFT.message() : null;
    }
}
