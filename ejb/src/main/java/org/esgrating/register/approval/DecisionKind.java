package org.esgrating.register.approval;

import java.util.List;
import java.util.Set;
import org.esgrating.journal.NewEvent;
import org.esgrating.scoring.Fault;

/** What sets one kind of decision apart. {@link Approvals} does the rest. */
public interface DecisionKind {

    ProposalTable table();

    /** Why a pending proposal can no longer be approved; empty if it can. Lists, details and approval all ask this. */
    List<Fault> staleness(long id);

    /**
     * Carries out a proposal that is not stale, while no other is being closed.
     *
     * @return what the journal is to say besides that it was approved
     */
    List<NewEvent> approve(long id, String approver);

    /** The entities that a proposal is about. A member in conflict with any of them does not vote. */
    Set<Long> entities(long id);

    /** Why a pending proposal that is not stale cannot be approved yet; empty if it can. */
    default List<Fault> awaited(long id) {
        return List.of();
    }

    /** The accounts besides its author that had a hand in a pending proposal, and so may not decide on it. */
    default Set<String> coauthors(long id) {
        return Set.of();
    }
}
