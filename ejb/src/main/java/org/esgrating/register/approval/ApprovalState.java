package org.esgrating.register.approval;

import java.util.List;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the caller can do with a proposal now.
 *
 * @param staleReason why it can no longer be approved, in the words of the refusal; null if it can, or is closed
 */
public record ApprovalState(@Nullable Text staleReason, List<ProposalAction> allowedActions) {

    public static final ApprovalState NONE = new ApprovalState(null, List.of());

    public boolean stale() {
        return staleReason != null;
    }

    public boolean allows(ProposalAction action) {
        return allowedActions.contains(action);
    }
}
