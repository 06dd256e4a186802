package org.esgrating.register.rating;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One row of a rating's history, before the register numbers and signs it.
 *
 * @param ordinal the place among the rating's approved actions; an expiry has 0, so it comes first on its day
 * @param outcome null if the row only annuls another
 */
public record Entry(
        LocalDate date,
        int ordinal,
        @Nullable Outcome outcome,
        @Nullable Correction correction) {

    static final int EXPIRY = 0;

    /** The action that a row replaces, and why. There is no reason when a back-dated action overtook an expiry. */
    public record Correction(long replaces, @Nullable String reason) {}

    public ActionType type() {
        return correction == null ? requireNonNull(outcome).type() : ActionType.CORRECTED;
    }

    public @Nullable Decision decision() {
        return outcome == null ? null : outcome.decision();
    }

    public @Nullable Assessment assessment() {
        return outcome == null ? null : outcome.assessment();
    }

    /** The entry as it was stored before a report kept the id of its incident. */
    Entry namingNoIncident() {
        Decision decision = decision();
        if (outcome == null || decision == null) {
            return this;
        }
        return new Entry(
                date,
                ordinal,
                new Outcome(
                        outcome.type(),
                        date,
                        outcome.state(),
                        decision.about(null),
                        outcome.assessment(),
                        outcome.limit()),
                correction);
    }

    public boolean concernsExpiry() {
        return ordinal == EXPIRY;
    }
}
