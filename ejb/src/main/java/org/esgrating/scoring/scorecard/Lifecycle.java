package org.esgrating.scoring.scorecard;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a methodology says of its ratings' life, and of its own review.
 *
 * @param published the day on which the methodology came out; null if it is not stated
 * @param suspension whether a rating can be suspended
 * @param reviewMonths the longest time between two reviews of the methodology; null if there is no such duty
 * @param deviationsPerQuarter more deviations than this in a calendar quarter call for a review; null if none does
 * @param watchGrade the id of the grade that stays on the committee's work list until it is resolved
 */
public record Lifecycle(
        @Nullable LocalDate published,
        boolean suspension,
        @Nullable Integer reviewMonths,
        @Nullable Integer deviationsPerQuarter,
        @Nullable String watchGrade) {

    /** No suspension, and no duties. */
    public static final Lifecycle PLAIN = new Lifecycle(null, false, null, null, null);
}
