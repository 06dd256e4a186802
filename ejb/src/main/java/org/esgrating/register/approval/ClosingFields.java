package org.esgrating.register.approval;

import java.time.Instant;
import org.esgrating.register.proposal.Proposal;
import org.jspecify.annotations.Nullable;

/** A closing as the flat fields of a reply. */
public record ClosingFields(
        String closedBy, Instant closedAt, @Nullable String closingReason) {

    public static @Nullable ClosingFields of(Proposal.@Nullable Closing closing) {
        return closing == null ? null : new ClosingFields(closing.by(), closing.at(), closing.reason());
    }
}
