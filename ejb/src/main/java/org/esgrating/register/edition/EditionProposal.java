package org.esgrating.register.edition;

import java.time.Instant;
import java.time.LocalDate;
import org.esgrating.register.approval.ApprovalState;
import org.esgrating.register.approval.ClosingFields;
import org.esgrating.register.approval.Proposed;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.view.Hidden;
import org.esgrating.view.Inline;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * A proposed edition, and what became of it.
 *
 * @param closing null while it is pending
 */
public record EditionProposal(
        long id,
        String methodology,
        @Shown("edition") String name,
        @Shown("editionHash") String hash,
        LocalDate effectiveFrom,
        String reason,
        String author,
        Instant proposedAt,
        ProposalStatus status,
        @Hidden Proposal.@Nullable Closing closing,
        @Inline ApprovalState approval)
        implements Proposed {

    public EditionProposal(
            long id,
            String methodology,
            String name,
            String hash,
            LocalDate effectiveFrom,
            String reason,
            String author,
            Instant proposedAt,
            ProposalStatus status,
            Proposal.@Nullable Closing closing) {
        this(
                id,
                methodology,
                name,
                hash,
                effectiveFrom,
                reason,
                author,
                proposedAt,
                status,
                closing,
                ApprovalState.NONE);
    }

    @Shown
    @Inline
    public @Nullable ClosingFields closed() {
        return ClosingFields.of(closing);
    }
}
