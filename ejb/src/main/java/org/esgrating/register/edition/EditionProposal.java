package org.esgrating.register.edition;

import java.time.Instant;
import java.time.LocalDate;
import org.esgrating.register.approval.ApprovalState;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalStatus;
import org.jspecify.annotations.Nullable;

/**
 * A proposed edition, and what became of it.
 *
 * @param closing null while it is pending
 */
public record EditionProposal(
        long id,
        String methodology,
        String name,
        String hash,
        LocalDate effectiveFrom,
        String reason,
        String author,
        Instant proposedAt,
        ProposalStatus status,
        Proposal.@Nullable Closing closing,
        ApprovalState approval) {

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
}
