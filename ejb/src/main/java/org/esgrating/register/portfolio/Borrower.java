package org.esgrating.register.portfolio;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.entity.Entities;
import org.esgrating.register.rating.RatingState;

/** An entity with its ratings on a day, one for each methodology that had rated it by then. */
public record Borrower(Entities.Brief entity, LocalDate asOf, List<PublishedRating> ratings) {

    public Optional<RatingState> under(String methodology) {
        for (PublishedRating rating : ratings) {
            if (rating.methodology().equals(methodology)) {
                return Optional.of(rating.state());
            }
        }
        return Optional.empty();
    }
}
