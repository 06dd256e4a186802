package org.esgrating.register.approval;

import org.esgrating.register.proposal.ProposalStatus;

/** A proposal of any kind, as the caller sees it. */
public interface Proposed {

    /** Ids are counted apart for each kind. */
    long id();

    ProposalStatus status();

    ApprovalState approval();
}
