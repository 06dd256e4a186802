package org.esgrating.register.approval;

import java.util.List;
import org.esgrating.scoring.Text;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.esgrating.view.OmitNull;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/** What the caller can do with a proposal now. Only staff are shown its voting. */
public record ApprovalState(
        @Doc("Why it is stale, in the words with which approval would be refused.") @Nullable
        Text staleReason,

        @Doc("What the caller may do with it now.") List<ProposalAction> allowedActions,

        @Doc("What its approval waits for, such as the end of a notice period.") @Nullable
        Text waitingReason,

        @Doc("Why the caller, a committee member, has no vote on it.") @Nullable
        Text barredReason,

        @Inline @OmitNull @Nullable Voting voting) {

    public static final ApprovalState NONE = new ApprovalState(null, List.of(), null, null, null);

    @Shown
    @Doc("Whether it is pending and can no longer be approved.")
    public boolean stale() {
        return staleReason != null;
    }

    public boolean allows(ProposalAction action) {
        return allowedActions.contains(action);
    }
}
