package org.esgrating.register.action;

import java.time.LocalDate;
import org.esgrating.register.rating.RatingState;

/**
 * An entity's rating under one methodology on a day.
 *
 * @param actionId the latest action that the state rests on; an expiry that is not yet recorded has none of its own
 */
public record PublishedRating(
        long entityId, String methodology, LocalDate asOf, RatingState state, long actionId, LocalDate actionDate) {}
