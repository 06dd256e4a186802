package org.esgrating.scoring.scorecard;

import java.util.List;
import org.esgrating.scoring.rule.TraceStep;
import org.jspecify.annotations.Nullable;

/**
 * The whole calculation.
 *
 * @param score the tree of steps that gives the score; null when a trigger gave a grade with no score
 * @param grading the steps from the score to the final grade, in order
 */
public record Trace(@Nullable TraceStep score, List<GradeStep> grading) {}
