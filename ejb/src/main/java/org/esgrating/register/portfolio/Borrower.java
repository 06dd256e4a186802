package org.esgrating.register.portfolio;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.entity.Entities;
import org.esgrating.register.entity.EntityWarnings;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Warning;
import org.esgrating.view.Doc;
import org.jspecify.annotations.Nullable;

/** An entity with its ratings on a day, one for each methodology that had rated it by then. */
public record Borrower(
        Entities.Brief entity,
        LocalDate asOf,
        List<PublishedRating> ratings,

        @Doc(
                "Why an identifier gives no ratings (identifier-unconfirmed), or whose it gives (identifier-former, duplicate-entity).")
        List<Warning> warnings) {

    public Borrower(Entities.Brief entity, LocalDate asOf, List<PublishedRating> ratings) {
        this(entity, asOf, ratings, List.of());
    }

    Borrower with(Warning warning) {
        return new Borrower(
                entity,
                asOf,
                ratings,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }

    /** Why its ratings are not given, or null if they are. */
    @Nullable
    Fault withheld() {
        for (Warning warning : warnings) {
            if (warning.code().equals(EntityWarnings.UNCONFIRMED)) {
                return new Fault(warning.id(), warning.code(), warning.message());
            }
        }
        return null;
    }

    public Optional<RatingState> under(String methodology) {
        for (PublishedRating rating : ratings) {
            if (rating.methodology().equals(methodology)) {
                return Optional.of(rating.state());
            }
        }
        return Optional.empty();
    }
}
