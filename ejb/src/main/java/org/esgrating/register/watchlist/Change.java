package org.esgrating.register.watchlist;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.entity.Entities;
import org.esgrating.register.portfolio.Exposure;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.RatingState;
import org.esgrating.scoring.Text;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

@SchemaName("WatchedChange")
@Doc("Something that happened to a borrower's rating.")
public record Change(
        @Doc("The same wherever and however often the change is given, and never that of another.")
        String id,

        @Doc("What to pass as after to read on from here.") String cursor,

        @Doc("The type of an action, or expired, expiring or borrower-changed. More may come.")
        String type,

        Text label,
        Instant recordedAt,
        Entities.Brief entity,

        @Doc("The identifiers that it concerns. An OKTMO has all 11 digits.")
        List<String> identifiers,

        @Doc("Null for borrower-changed, which asks for a new look-up of the identifiers.") @Nullable
        RatingChange rating,

        @Doc("The watchlist's positions that it concerns, as the watchlist is now; null outside a watchlist.") @Nullable
        Exposure concerned,

        @Doc("The keys of the first 100 of those positions.")
        List<String> keys) {

    /** The rating that a change is about. */
    public record RatingChange(
            String methodology,

            @Doc("The action; for expiring, the rating's latest.")
            long action,

            @Doc("The day that the action took effect; for expiring, the last day of the term.")
            LocalDate date,

            @Doc("The rating just before; null if there was none, and for expiring.") @Nullable
            RatingState previous,

            @Doc("The rating on the day of recording; null if a correction left none.") @Nullable
            RatingState current,

            @Nullable Text reason,
            Text disclaimer,
            @Inline Qualifications qualifications) {}
}
