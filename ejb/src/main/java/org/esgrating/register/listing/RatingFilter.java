package org.esgrating.register.listing;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Which ratings to list. Every part that is given must hold.
 *
 * @param asOf if null, today
 * @param status if null, the current ones
 * @param grade only an active rating has one
 * @param expiresBy the latest last day of a term
 * @param wasGrade the grade that it had, as an active rating, on the day {@code wasOn}
 */
public record RatingFilter(
        RatingScope scope,
        @Nullable LocalDate asOf,
        @Nullable StatusFilter status,
        @Nullable String grade,
        @Nullable LocalDate expiresBy,
        @Nullable String wasGrade,
        @Nullable LocalDate wasOn) {

    public static RatingFilter of(RatingScope scope) {
        return new RatingFilter(scope, null, null, null, null, null, null);
    }
}
