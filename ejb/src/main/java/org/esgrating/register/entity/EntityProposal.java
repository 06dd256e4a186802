package org.esgrating.register.entity;

import java.time.Instant;
import org.esgrating.register.approval.ApprovalState;
import org.esgrating.register.approval.ClosingFields;
import org.esgrating.register.approval.Proposed;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.Inline;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/** A proposal about who an entity is, and what became of it. */
public record EntityProposal(
        long id,
        EntityProposalType type,
        @Shown("entity") long entityId,
        @Doc("The entity when this was proposed.") Identity identity,

        @Shown("original") @Doc("The entity that it duplicates; null for identifiers.") @Nullable
        Long originalId,

        @Doc("The entity as it was last confirmed, or the original.")
        Identity comparedWith,

        @Nullable String reason,
        String author,
        Instant proposedAt,
        ProposalStatus status,
        @Hidden Proposal.@Nullable Closing closing,
        @Inline ApprovalState approval)
        implements Proposed {

    @Shown
    @Inline
    public @Nullable ClosingFields closed() {
        return ClosingFields.of(closing);
    }
}
