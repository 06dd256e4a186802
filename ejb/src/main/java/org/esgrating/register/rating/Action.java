package org.esgrating.register.rating;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A recorded row of a rating's history.
 *
 * @param signatures null for an expiry, which nobody decides
 */
public record Action(long id, Entry entry, @Nullable Signatures signatures, Instant recordedAt) {

    /** The proposal behind an action, and the two people who answer for it (LIF-1). */
    public record Signatures(long proposal, String author, String approver) {}

    /** The outcome of an action that is in force, which an annulment never is. */
    public Outcome outcome() {
        return requireNonNull(entry.outcome());
    }
}
