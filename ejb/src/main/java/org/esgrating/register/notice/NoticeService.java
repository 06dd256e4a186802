package org.esgrating.register.notice;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.journal.EventType;
import org.esgrating.journal.Journal;
import org.esgrating.register.action.Ledger;
import org.esgrating.register.approval.Approvals;
import org.esgrating.register.approval.Conflicts;
import org.esgrating.register.dossier.Editor;
import org.esgrating.register.proposal.RatingDecision;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Refusal;
import org.esgrating.storage.Fingerprint;
import org.esgrating.storage.Idempotency;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Staff's side of a notice. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class NoticeService {

    private static final String EARLIER = """
            select id from proposal p
            where entity_id = ? and methodology = ? and based_on = ? and id < ?
              and exists (select from objection where proposal_id = p.id)
            order by id""";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    ProposalNotices notices;

    @Inject
    Objections objections;

    @Inject
    Approvals approvals;

    @Inject
    RatingDecision decision;

    @Inject
    Conflicts conflicts;

    @Inject
    Ledger ledger;

    @Inject
    Idempotency idempotency;

    @Inject
    Journal journal;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    /** With the objections to the proposals that it replaced, so that proposing anew hides none from the committee. */
    public ProposalNotice get(long proposalId) {
        NoticedProposal proposal = visible(proposalId);
        List<Objection> earlier =
                Sql.rows(em, EARLIER, proposal.entityId(), proposal.methodology(), proposal.basedOn(), proposalId)
                        .stream()
                        .flatMap(row -> notices.objections(notices.proposal(row.number("id"))).stream())
                        .toList();
        return new ProposalNotice(
                notices.isDue(proposal),
                proposal.dossierId(),
                notices.of(proposal).orElse(null),
                earlier);
    }

    /** Records that the entity was told outside the service, and starts its notice today. */
    @RolesAllowed(Roles.ANALYST)
    public ProposalNotice give(long proposalId, @Nullable String delivery, @Nullable String idempotencyKey) {
        NoticedProposal proposal = workable(proposalId);
        Refusal.ifAny(
                LifecycleFaults.ofText("delivery", delivery, true).stream().toList());
        return get(idempotency.once(idempotencyKey, "give-notice", Fingerprint.of(proposalId, delivery), () -> {
            if (!notices.give(proposal, delivery)) {
                throw NoticeFaults.notDue();
            }
            return proposalId;
        }));
    }

    /** Enters an objection that the entity sent outside the service. */
    @RolesAllowed(Roles.ANALYST)
    public Objection enter(long proposalId, NewObjection request, @Nullable String idempotencyKey) {
        visible(proposalId);
        long id = idempotency.once(
                idempotencyKey,
                "enter-objection",
                Fingerprint.of(proposalId, request),
                () -> objections.raise(proposalId, request, new Editor(caller.name(), null), journal::record));
        return objections.get(proposalId, id);
    }

    /** Replies to an objection, once. The entity and the committee both read the reply. */
    @RolesAllowed(Roles.ANALYST)
    public Objection reply(long proposalId, long id, @Nullable String reply, @Nullable String idempotencyKey) {
        NoticedProposal proposal = workable(proposalId);
        Refusal.ifAny(LifecycleFaults.ofText("reply", reply, true).stream().toList());
        idempotency.once(idempotencyKey, "reply-to-objection", Fingerprint.of(proposalId, id, reply), () -> {
            ledger.lock();
            if (objections.get(proposalId, id).reply() != null) {
                throw NoticeFaults.replied();
            }
            Sql.update(
                    em,
                    "update objection set reply = ?, replied_by = ?, replied_at = cast(? as timestamptz) where id = ?",
                    reply,
                    caller.name(),
                    clock.now(),
                    id);
            journal.record(proposal.event(EventType.OBJECTION_ANSWERED)
                    .with("objection", id)
                    .with("comment", reply));
            return id;
        });
        return objections.get(proposalId, id);
    }

    private NoticedProposal visible(long proposalId) {
        return notices.proposal(approvals.header(decision, proposalId).id());
    }

    private NoticedProposal workable(long proposalId) {
        NoticedProposal proposal = visible(proposalId);
        conflicts.requireNone(caller.name(), proposal.entityId());
        return proposal;
    }
}
