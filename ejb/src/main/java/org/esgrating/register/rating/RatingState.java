package org.esgrating.register.rating;

import java.time.LocalDate;
import org.esgrating.view.Doc;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * A rating at one moment.
 */
public record RatingState(
        Status status,

        @Doc("The grade that it has, or had when it was suspended or withdrawn.")
        String lastGrade,

        @Nullable Outlook outlook,
        @Doc("The last day of its term.") LocalDate validUntil,
        @Nullable Ground withdrawalGround) {

    static RatingState active(String grade, @Nullable Outlook outlook, LocalDate validUntil) {
        return new RatingState(Status.ACTIVE, grade, outlook, validUntil, null);
    }

    @Shown
    @Doc("Null unless the rating is active, so that a lapsed grade is not taken for a live one.")
    public @Nullable String grade() {
        return status == Status.ACTIVE ? lastGrade : null;
    }

    /** Whether it is active or suspended. */
    public boolean isLive() {
        return status != Status.WITHDRAWN;
    }

    /** The state on a later day, if no action comes between: the same, or expired. */
    public RatingState on(LocalDate day) {
        return lapsesBy(day) ? withdrawn(Ground.EXPIRED) : this;
    }

    boolean lapsesBy(LocalDate day) {
        return isLive() && day.isAfter(validUntil);
    }

    RatingState suspended() {
        return new RatingState(Status.SUSPENDED, lastGrade, null, validUntil, null);
    }

    RatingState withdrawn(Ground ground) {
        return new RatingState(Status.WITHDRAWN, lastGrade, null, validUntil, ground);
    }
}
