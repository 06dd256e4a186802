package org.esgrating.register.worklist;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.register.action.Limits;
import org.esgrating.register.edition.EditionRows;
import org.esgrating.register.entity.EntityProposals;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Proposals;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.ranking.Rankings;
import org.jspecify.annotations.Nullable;

/** The committee's work list, among the entities that the caller may work on. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class WorkListService {

    @Inject
    Proposals proposals;

    @Inject
    Rankings rankings;

    @Inject
    EditionRows editions;

    @Inject
    EntityProposals entities;

    @Inject
    ReviewService reviews;

    @Inject
    Caller caller;

    @Inject
    RatingsToWatch ratings;

    /** The list today. The offset and the limit apply to each of its long parts. */
    public WorkList workList(int offset, @Nullable Integer limit) {
        int size = Limits.pageSize("offset", offset, limit);

        boolean unlimited = caller.entityScope().isEmpty();
        return new WorkList(
                proposals.list(ProposalStatus.PENDING, null, offset, size),
                unlimited ? rankings.list(ProposalStatus.PENDING, offset, size) : Slice.empty(),
                ratings.expiring(offset, size),
                ratings.onWatch(offset, size),
                reviews.due(),
                unlimited ? editions.list(null, ProposalStatus.PENDING, offset, size) : Slice.empty(),
                ratings.overstated(offset, size),
                entities.list(ProposalStatus.PENDING, null, offset, size));
    }
}
