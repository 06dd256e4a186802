package org.esgrating.scoring.scorecard;

import java.time.LocalDate;
import org.esgrating.scoring.question.Submission;
import org.jspecify.annotations.Nullable;

/**
 * One subject to score, as it was sent.
 *
 * @param profile refused if null
 * @param asOf today if null
 */
public record ScoreRequest(
        @Nullable String profile, @Nullable LocalDate asOf, Submission submission) {}
