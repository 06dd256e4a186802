package org.esgrating.register.rating;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What an action does to a rating.
 *
 * @param type never {@link ActionType#CORRECTED}
 * @param state the rating just after it
 * @param decision null for an expiry
 * @param assessment null unless the action scored answers
 */
public record Outcome(
        ActionType type,
        LocalDate date,
        RatingState state,
        @Nullable Decision decision,
        @Nullable Assessment assessment,
        @Nullable GradeLimit limit) {

    boolean carriedAnswersOver() {
        return decision != null
                && assessment != null
                && !assessment.submission().equals(decision.submission());
    }

    static Outcome expiryOf(RatingState live) {
        return new Outcome(
                ActionType.WITHDRAWN, live.validUntil().plusDays(1), live.withdrawn(Ground.EXPIRED), null, null, null);
    }
}
