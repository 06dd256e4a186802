package org.esgrating.scoring.scorecard;

import java.util.List;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.rule.TraceInput;
import org.jspecify.annotations.Nullable;

/**
 * One step from the score to the final grade.
 *
 * @param from null in the first step, which reads the grade off the scale or has no score to read
 */
public record GradeStep(
        String id,
        Text label,
        Text clause,
        List<TraceInput> inputs,
        Text explanation,
        @Nullable Grade from,
        Grade to,
        List<String> rulings) {}
