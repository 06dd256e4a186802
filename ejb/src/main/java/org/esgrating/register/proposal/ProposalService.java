package org.esgrating.register.proposal;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Ledger;
import org.esgrating.register.approval.Approvals;
import org.esgrating.register.approval.Conflicts;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.History;
import org.esgrating.register.rating.Recording;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.storage.Fingerprint;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** An analyst proposes an action, and a committee member who is not its author approves or rejects it (LIF-1). */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class ProposalService {

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Proposals proposals;

    @Inject
    Ledger ledger;

    @Inject
    RatingDecision decision;

    @Inject
    EditionArchive editions;

    @Inject
    Approvals approvals;

    @Inject
    Conflicts conflicts;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    /**
     * Checks an action, computes what it would do, and stores it for the committee. The rating does not change.
     *
     * @throws Refusal with every fault of the request, or as a conflict with the rating's state
     */
    @RolesAllowed(Roles.ANALYST)
    public ProposalDetails propose(ProposalRequest request, @Nullable String idempotencyKey) {
        return proposals.details(
                approvals.propose(decision, idempotencyKey, "propose", Fingerprint.of(request), () -> store(request)));
    }

    /**
     * Votes for it. The vote that makes the quorum records the proposed action.
     *
     * @throws Refusal as a conflict if the proposal is closed, or stale
     */
    @RolesAllowed(Roles.COMMITTEE)
    public ProposalDetails approve(long id, @Nullable String reason, @Nullable String idempotencyKey) {
        return close(id, ProposalStatus.APPROVED, reason, idempotencyKey);
    }

    @RolesAllowed(Roles.COMMITTEE)
    public ProposalDetails reject(long id, @Nullable String reason, @Nullable String idempotencyKey) {
        return close(id, ProposalStatus.REJECTED, reason, idempotencyKey);
    }

    /** Takes back one's own pending proposal. */
    @RolesAllowed(Roles.ANALYST)
    public ProposalDetails cancel(long id, @Nullable String reason, @Nullable String idempotencyKey) {
        return close(id, ProposalStatus.CANCELLED, reason, idempotencyKey);
    }

    public ProposalDetails get(long id) {
        return proposals.details(id);
    }

    /** The proposals with a status, or for an entity, or both, among those that the caller may see. */
    public Slice<Proposal> list(
            @Nullable ProposalStatus status, @Nullable Long entityId, int offset, @Nullable Integer limit) {
        if (entityId != null) {
            caller.requireEntity(entityId);
        }
        return proposals.list(status, entityId, offset, limit);
    }

    /**
     * The proposal's assessment, scored again with the trace.
     *
     * @throws Refusal if it has none
     */
    public ScoreResult result(long id) {
        ProposalRow row = proposals.row(id);
        Assessment assessment = row.entry().assessment();
        if (assessment == null) {
            throw ProposalFaults.noAssessment(id);
        }
        return editions.recompute(row.methodology(), assessment, true);
    }

    private long store(ProposalRequest request) {
        List<Fault> faults = new ArrayList<>();
        if (request.entityId() == null) {
            faults.add(Fault.required("entity"));
        }
        editions.faultOf(request.methodology()).ifPresent(faults::add);
        Refusal.ifAny(faults);
        long entityId = requireNonNull(request.entityId());
        String methodology = requireNonNull(request.methodology());
        caller.requireEntity(entityId);
        conflicts.requireNone(caller.name(), entityId);
        decision.asDuplicate(entityId).ifPresent(fault -> {
            throw new Refusal(Refusal.Kind.CONFLICT, List.of(fault));
        });
        History history = ledger.history(entityId, methodology);
        Recording recording =
                decision.evaluator(entityId, methodology, history).propose(request.action(), clock.today());
        Optional.ofNullable(recording.proposed().assessment()).ifPresent(each -> editions.keep(methodology, each));
        ProposalRow row = new ProposalRow(
                entityId,
                decision.identity(entityId),
                methodology,
                history.version(),
                recording,
                caller.name(),
                clock.now());
        em.persist(row);
        em.flush();
        return row.id();
    }

    private ProposalDetails close(long id, ProposalStatus outcome, @Nullable String reason, @Nullable String key) {
        approvals.close(decision, id, outcome, reason, key);
        return proposals.details(id);
    }
}
