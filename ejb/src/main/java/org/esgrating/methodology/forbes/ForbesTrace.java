package org.esgrating.methodology.forbes;

import java.util.List;
import org.esgrating.scoring.scorecard.GradeStep;

/** The tree of steps that gives a participant's score, and the steps from the score to the grade. */
public record ForbesTrace(MetricStep score, List<GradeStep> grading) {}
