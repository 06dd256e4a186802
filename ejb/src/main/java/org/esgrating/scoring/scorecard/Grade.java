package org.esgrating.scoring.scorecard;

import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Text;
import org.esgrating.view.BothLanguages;
import org.esgrating.view.Doc;
import org.jspecify.annotations.Nullable;

/**
 * One grade of a scale.
 *
 * @param scores the scores that give it, or null if only a trigger does
 */
@BothLanguages
public record Grade(
        String id,
        Text label,
        @Nullable Interval scores,

        @Doc("False for a grade that is neither better nor worse than the others.")
        boolean ordered) {}
