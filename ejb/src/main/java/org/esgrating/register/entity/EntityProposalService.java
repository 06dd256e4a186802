package org.esgrating.register.entity;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.register.action.Limits;
import org.esgrating.register.approval.Approvals;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.storage.Fingerprint;
import org.jspecify.annotations.Nullable;

/** A second person confirms a rated entity's changed identifiers, or that one entity duplicates another. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class EntityProposalService {

    @Inject
    EntityProposals proposals;

    @Inject
    Entities entities;

    @Inject
    Identities identities;

    @Inject
    Approvals approvals;

    @Inject
    EntityDecision decision;

    @Inject
    Caller caller;

    /**
     * Stores a proposal for the committee. An amendment asks for confirmation by itself, so the type
     * {@code identifiers} is only for asking again.
     *
     * @throws Refusal with every fault of the request, or as a conflict with the entities' state
     */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST})
    public EntityProposal propose(EntityProposalRequest request, @Nullable String idempotencyKey) {
        return proposals.get(approvals.propose(
                decision, idempotencyKey, "propose-entity", Fingerprint.of(request), () -> store(request)));
    }

    /**
     * Carries out the proposal.
     *
     * @throws Refusal as a conflict if it is closed or stale
     */
    @RolesAllowed(Roles.COMMITTEE)
    public EntityProposal approve(long id, @Nullable String reason, @Nullable String idempotencyKey) {
        return close(id, ProposalStatus.APPROVED, reason, idempotencyKey);
    }

    @RolesAllowed(Roles.COMMITTEE)
    public EntityProposal reject(long id, @Nullable String reason, @Nullable String idempotencyKey) {
        return close(id, ProposalStatus.REJECTED, reason, idempotencyKey);
    }

    /** Takes back one's own pending proposal. */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST})
    public EntityProposal cancel(long id, @Nullable String reason, @Nullable String idempotencyKey) {
        return close(id, ProposalStatus.CANCELLED, reason, idempotencyKey);
    }

    public EntityProposal get(long id) {
        return proposals.get(id);
    }

    /** The proposals with a status, or for an entity, or both, among those that the caller may see; newest first. */
    public Slice<EntityProposal> list(
            @Nullable ProposalStatus status, @Nullable Long entityId, int offset, @Nullable Integer limit) {
        if (entityId != null) {
            caller.requireEntity(entityId);
        }
        return proposals.list(status, entityId, offset, Limits.pageSize("offset", offset, limit));
    }

    private long store(EntityProposalRequest request) {
        EntityProposalType type = checked(request);
        long entityId = requireNonNull(request.entityId());
        Stream.of(entityId, request.originalId()).filter(Objects::nonNull).forEach(caller::requireEntity);
        entities.get(entityId);
        Long originalId = request.originalId();
        if (type == EntityProposalType.DISTINCT) {
            originalId = identities.originalOf(entityId).map(Entities.Brief::id).orElse(null);
        } else if (originalId != null && entities.briefs(Set.of(originalId)).isEmpty()) {
            throw new Refusal(Refusal.Kind.INVALID, List.of(EntityFaults.unknown("original", originalId.toString())));
        }
        EntityDecision.Question question = new EntityDecision.Question(type, entityId, originalId);
        List<Fault> obstacles = decision.obstacles(question);
        if (!obstacles.isEmpty()) {
            throw new Refusal(Refusal.Kind.CONFLICT, obstacles);
        }
        String reason = request.reason();
        return proposals.add(question, reason == null || reason.isBlank() ? null : reason);
    }

    private static EntityProposalType checked(EntityProposalRequest request) {
        List<Fault> faults = new ArrayList<>();
        if (request.entityId() == null) {
            faults.add(Fault.required("entity"));
        }
        String given = request.type();
        EntityProposalType type = given == null
                ? null
                : Coded.find(EntityProposalType.values(), given).orElse(null);
        Long original = request.originalId();
        if (type == null) {
            faults.add(
                    given == null
                            ? Fault.required("type")
                            : Coded.unknown("type", given, List.of(EntityProposalType.values())));
        } else if ((type == EntityProposalType.DUPLICATE) == (original == null)) {
            faults.add(original == null ? Fault.required("original") : EntityProposalFaults.originalNotTaken());
        } else if (original != null && original.equals(request.entityId())) {
            faults.add(EntityProposalFaults.itself());
        }
        LifecycleFaults.ofText("reason", request.reason(), false).ifPresent(faults::add);
        Refusal.ifAny(faults);
        return requireNonNull(type);
    }

    private EntityProposal close(long id, ProposalStatus outcome, @Nullable String reason, @Nullable String key) {
        approvals.close(decision, id, outcome, reason, key);
        return proposals.get(id);
    }
}
