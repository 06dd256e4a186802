package org.esgrating.register.approval;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.journal.EventType;
import org.esgrating.journal.Journal;
import org.esgrating.journal.NewEvent;
import org.esgrating.register.action.Ledger;
import org.esgrating.register.action.WholeRegister;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Fingerprint;
import org.esgrating.storage.Idempotency;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/**
 * One person proposes, and a quorum of committee members who had no hand in it approves or rejects (LIF-1). It runs in
 * the transaction of a service, which checks the roles.
 */
@ApplicationScoped
public class Approvals {

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Ledger ledger;

    @Inject
    Votes votes;

    @Inject
    Conflicts conflicts;

    @Inject
    ProposalMail mail;

    @Inject
    Journal journal;

    @Inject
    Idempotency idempotency;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    /** Stores a proposal once for each key, and returns its id. See {@link Idempotency#once}. */
    public long propose(
            DecisionKind kind, @Nullable String key, String operation, Fingerprint request, LongSupplier store) {
        requireScope(kind.table());
        return idempotency.once(key, operation, request, () -> announce(kind, store.getAsLong()));
    }

    /** Tells the committee of a proposal that has just been stored, and returns its id. */
    public long announce(DecisionKind kind, long id) {
        mail.waits(kind, id);
        return id;
    }

    /**
     * Cancels a proposal, or votes to approve or reject it. The vote that makes the quorum closes it.
     *
     * @throws Refusal as a conflict if it is closed, or is to be approved and is stale or must wait
     */
    public void close(
            DecisionKind kind, long id, ProposalStatus outcome, @Nullable String reason, @Nullable String key) {
        ProposalHeader proposal = header(kind, id);
        if (outcome == ProposalStatus.CANCELLED) {
            if (!isOwn(proposal)) {
                throw ApprovalFaults.notTheAuthor();
            }
        } else {
            requireVote(kind, proposal);
        }
        Refusal.ifAny(LifecycleFaults.ofText("reason", reason, false).stream().toList());
        String comment = reason == null || reason.isBlank() ? null : reason;
        Fingerprint request = Fingerprint.of(id, outcome, Objects.requireNonNullElse(comment, ""));
        idempotency.once(key, "close-" + kind.table().name(), request, () -> {
            decide(kind, id, outcome, comment);
            return id;
        });
    }

    /** Whether a proposal is stale, and what {@link #close} would let the caller do with it. */
    public ApprovalState state(DecisionKind kind, ProposalHeader proposal) {
        boolean pending = proposal.status() == ProposalStatus.PENDING;
        List<Fault> staleness = pending ? kind.staleness(proposal.id()) : List.of();
        boolean stale = !staleness.isEmpty();
        List<Fault> awaited = pending && !stale ? kind.awaited(proposal.id()) : List.of();
        boolean inScope = kind.table().perEntity() || caller.entityScope().isEmpty();
        boolean member = pending && inScope && caller.hasRole(Roles.COMMITTEE);
        List<Fault> bars = member ? bar(kind, proposal).map(Refusal::faults).orElse(List.of()) : List.of();
        boolean decides = member && bars.isEmpty();
        boolean proposes = inScope && kind.table().proposers().stream().anyMatch(caller::hasRole);
        boolean staff = inScope && caller.isStaff();
        Voting voting = staff ? votes.on(kind, proposal.id()) : null;
        List<ProposalAction> allowed = Stream.of(ProposalAction.values())
                .filter(action -> switch (action) {
                    case APPROVE -> decides && !stale && awaited.isEmpty() && matters(voting, true);
                    case REJECT -> decides && matters(voting, false);
                    case CANCEL -> proposes && pending && isOwn(proposal);
                    case PROPOSE_AGAIN -> proposes && (pending ? stale : proposal.status() != ProposalStatus.APPROVED);
                })
                .toList();
        return new ApprovalState(inWords(staleness), allowed, inWords(awaited), inWords(bars), voting);
    }

    // Repeating a vote closes a proposal whose quorum has been lowered to the votes that it has; otherwise it does
    // nothing.
    private boolean matters(@Nullable Voting voting, boolean approves) {
        return voting != null && (!voting.members(approves).contains(caller.name()) || voting.decides(approves));
    }

    /**
     * A proposal as it stands now.
     *
     * @throws Refusal if there is none, or the caller's account is limited to other entities
     */
    public ProposalHeader header(DecisionKind kind, long id) {
        return ProposalHeader.of(row(kind.table(), id));
    }

    private Sql.Row row(ProposalTable table, long id) {
        requireScope(table);
        String entity = table.perEntity() ? "entity_id" : "cast(null as bigint) as entity_id";
        String sql = "select " + ProposalHeader.COLUMNS + ", " + entity + " from " + table.name() + " where id = ?";
        Sql.Row row = Sql.first(em, sql, id).orElseThrow(() -> table.notFound().apply(id));
        if (table.perEntity() && !caller.mayWorkOn(row.number("entity_id"))) {
            throw ApprovalFaults.outOfScope(id);
        }
        return row;
    }

    private void decide(DecisionKind kind, long id, ProposalStatus outcome, @Nullable String comment) {
        // Votes and closings of all kinds take turns, since each can make a proposal of another kind stale.
        ledger.lock();
        Sql.Row row = row(kind.table(), id);
        ProposalHeader proposal = ProposalHeader.of(row);
        if (proposal.status() != ProposalStatus.PENDING) {
            throw ApprovalFaults.closed(id, proposal.status());
        }
        Function<EventType, NewEvent> event = type -> type.about(kind.table().subject(), id)
                .entity(row.optionalNumber("entity_id"))
                .with("author", proposal.author())
                .with("comment", comment);
        if (outcome == ProposalStatus.CANCELLED) {
            store(kind, id, outcome, comment, votes.on(kind, id));
            journal.record(event.apply(EventType.PROPOSAL_CANCELLED));
            return;
        }
        boolean approves = outcome == ProposalStatus.APPROVED;
        boolean isNew = vote(kind, proposal, approves, comment);
        Voting voting = votes.on(kind, id);
        if (voting.decides(approves)) {
            List<NewEvent> effects = approves ? kind.approve(id, caller.name()) : List.of();
            store(kind, id, outcome, comment, voting);
            journal.record(event.apply(approves ? EventType.PROPOSAL_APPROVED : EventType.PROPOSAL_REJECTED)
                    .with("voters", voting.votes().size() > 1 ? voting.members(approves) : null));
            effects.forEach(journal::record);
        } else if (isNew) {
            journal.record(event.apply(approves ? EventType.VOTED_FOR : EventType.VOTED_AGAINST)
                    .with("quorum", voting.quorum()));
        }
    }

    /** Stores the caller's vote, unless the same one counts already, and says whether it did. */
    private boolean vote(DecisionKind kind, ProposalHeader proposal, boolean approves, @Nullable String reason) {
        // A conflict may have been declared while this call waited for the lock.
        requireVote(kind, proposal);
        if (approves) {
            refuseFor(kind.staleness(proposal.id()));
            refuseFor(kind.awaited(proposal.id()));
        }
        Voting before = votes.on(kind, proposal.id());
        if (before.members(approves).contains(caller.name())) {
            return false;
        }
        if (reason == null && before.quorum() > 1) {
            throw ApprovalFaults.voteNeedsReason(before.quorum());
        }
        votes.cast(kind, proposal.id(), caller.name(), approves, reason);
        return true;
    }

    private void store(DecisionKind kind, long id, ProposalStatus outcome, @Nullable String comment, Voting voting) {
        votes.close(kind, id, voting);
        Sql.update(
                em,
                "update " + kind.table().name() + " set status = ?, closed_by = ?, closed_at = cast(? as timestamptz),"
                        + " comment = cast(? as text) where id = ?",
                outcome.id(),
                caller.name(),
                clock.now(),
                comment,
                id);
    }

    private static void refuseFor(List<Fault> obstacles) {
        if (!obstacles.isEmpty()) {
            throw new Refusal(Refusal.Kind.CONFLICT, obstacles);
        }
    }

    private static @Nullable Text inWords(List<Fault> faults) {
        return faults.isEmpty()
                ? null
                : Text.join(Text.same(" "), faults.stream().map(Fault::message).toList());
    }

    private void requireVote(DecisionKind kind, ProposalHeader proposal) {
        bar(kind, proposal).ifPresent(refusal -> {
            throw refusal;
        });
    }

    /** Why the caller may neither approve nor reject. */
    private Optional<Refusal> bar(DecisionKind kind, ProposalHeader proposal) {
        if (isOwn(proposal)) {
            return Optional.of(ApprovalFaults.ownProposal());
        }
        if (kind.coauthors(proposal.id()).contains(caller.name())) {
            return Optional.of(ApprovalFaults.ownChange());
        }
        return conflicts.bars(caller.name(), () -> kind.entities(proposal.id()))
                ? Optional.of(ApprovalFaults.conflictOfInterest())
                : Optional.empty();
    }

    private boolean isOwn(ProposalHeader proposal) {
        return proposal.author().equals(caller.name());
    }

    private void requireScope(ProposalTable table) {
        if (!table.perEntity()) {
            WholeRegister.require(caller);
        }
    }
}
