package org.esgrating.register.edition;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.action.ApprovedEditions;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Limits;
import org.esgrating.register.action.WholeRegister;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** One person proposes an edition, and a committee member who is not its author approves or rejects it. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
// The writer's transaction ends inside each call, so that the cache is never approved with what may yet roll back.
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class EditionService {

    private static final Logger LOG = Logger.getLogger(EditionService.class.getName());

    @Inject
    EditionWriter writer;

    @Inject
    EditionRows rows;

    @Inject
    ApprovedEditions approved;

    @Inject
    EditionArchive archive;

    @Inject
    Catalog catalog;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    /** The built-in edition if there is one, then the approved ones in the order in which they take effect. */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER})
    public List<ReleasedEdition> released(String methodology) {
        About builtIn = catalog.scorecard(methodology).method().builtIn().about();
        String inForce = archive.of(methodology).inForce(clock.today()).about().hash();
        List<ReleasedEdition> all = new ArrayList<>();
        if (catalog.builtInScorecards().stream().anyMatch(method -> method.id().equals(methodology))) {
            all.add(new ReleasedEdition(
                    builtIn.edition(),
                    builtIn.hash(),
                    null,
                    null,
                    builtIn.hash().equals(inForce)));
        }
        rows.approved(methodology)
                .forEach(each -> all.add(new ReleasedEdition(
                        each.name(),
                        each.hash(),
                        each.effectiveFrom(),
                        each.id(),
                        each.hash().equals(inForce))));
        return List.copyOf(all);
    }

    /** The YAML of one of the {@link #released} editions. */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER})
    public String definition(String methodology, String name) {
        List<ReleasedEdition> all = released(methodology);
        Long proposalId = all.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> EditionFaults.noEdition(
                        methodology,
                        name,
                        all.stream().map(ReleasedEdition::name).toList()))
                .proposalId();
        return proposalId == null
                ? catalog.scorecard(methodology).method().builtIn().definition()
                : rows.definition(proposalId);
    }

    /**
     * Checks an edition, or the first one of a new methodology, and stores it for the committee. No score changes.
     *
     * @throws Refusal with every fault of the request and of its definition
     */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST})
    public EditionProposal propose(EditionRequest request, @Nullable String idempotencyKey) {
        return writer.propose(request, idempotencyKey);
    }

    /**
     * Puts the edition in force from its date, for good.
     *
     * @throws Refusal as a conflict if the proposal is closed, or stale
     */
    @RolesAllowed(Roles.COMMITTEE)
    public EditionProposal approve(long id, @Nullable String reason, @Nullable String idempotencyKey) {
        EditionProposal closed = writer.close(id, ProposalStatus.APPROVED, reason, idempotencyKey);
        try {
            approved.refresh();
        } catch (RuntimeException failure) {
            // The approval is committed, and the caller must hear so.
            LOG.log(Level.WARNING, "The approved edition will be loaded by the next periodic check", failure);
        }
        return closed;
    }

    @RolesAllowed(Roles.COMMITTEE)
    public EditionProposal reject(long id, @Nullable String reason, @Nullable String idempotencyKey) {
        return writer.close(id, ProposalStatus.REJECTED, reason, idempotencyKey);
    }

    /** Takes back one's own pending proposal. */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST})
    public EditionProposal cancel(long id, @Nullable String reason, @Nullable String idempotencyKey) {
        return writer.close(id, ProposalStatus.CANCELLED, reason, idempotencyKey);
    }

    /** An account that is limited to some entities may read only an approved one. */
    public EditionProposal proposal(long id) {
        EditionProposal proposal = rows.get(id);
        if (proposal.status() != ProposalStatus.APPROVED) {
            WholeRegister.require(caller);
        }
        return proposal;
    }

    /** The YAML of a proposal, whatever became of it. */
    public String proposedDefinition(long id) {
        return rows.definition(proposal(id).id());
    }

    /** Proposals, newest first. An account that is limited to some entities sees only the approved ones. */
    public Slice<EditionProposal> proposals(
            @Nullable String methodology, @Nullable ProposalStatus status, int offset, @Nullable Integer limit) {
        if (methodology != null && !rows.isProposed(methodology)) {
            Refusal.ifAny(archive.faultOf(methodology).stream().toList());
        }
        int size = Limits.pageSize("offset", offset, limit);
        if (caller.entityScope().isEmpty()) {
            return rows.list(methodology, status, offset, size);
        }
        return status == null || status == ProposalStatus.APPROVED
                ? rows.list(methodology, ProposalStatus.APPROVED, offset, size)
                : Slice.empty();
    }
}
