package org.esgrating.register.approval;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
 * One person proposes, and a committee member who had no hand in it approves or rejects (LIF-1). It runs in the
 * transaction of a service, which checks the roles.
 */
@ApplicationScoped
public class Approvals {

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Ledger ledger;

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
        return idempotency.once(key, operation, request, store);
    }

    /**
     * Approves, rejects or cancels a proposal.
     *
     * @throws Refusal as a conflict if it is closed, or is to be approved and is stale
     */
    public void close(
            DecisionKind kind, long id, ProposalStatus outcome, @Nullable String reason, @Nullable String key) {
        ProposalHeader proposal = header(kind, id);
        if (outcome == ProposalStatus.CANCELLED) {
            if (!isOwn(proposal)) {
                throw ApprovalFaults.notTheAuthor();
            }
        } else {
            bar(kind, proposal).ifPresent(refusal -> {
                throw refusal;
            });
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
        boolean inScope = kind.table().perEntity() || caller.entityScope().isEmpty();
        boolean decides = pending
                && inScope
                && caller.hasRole(Roles.COMMITTEE)
                && bar(kind, proposal).isEmpty();
        boolean proposes = inScope && kind.table().proposers().stream().anyMatch(caller::hasRole);
        List<ProposalAction> allowed = Stream.of(ProposalAction.values())
                .filter(action -> switch (action) {
                    case APPROVE -> decides && !stale;
                    case REJECT -> decides;
                    case CANCEL -> proposes && pending && isOwn(proposal);
                    case PROPOSE_AGAIN -> proposes && (pending ? stale : proposal.status() != ProposalStatus.APPROVED);
                })
                .toList();
        List<Text> reasons = staleness.stream().map(Fault::message).toList();
        return new ApprovalState(stale ? Text.join(Text.same(" "), reasons) : null, allowed);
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

    // One member's decision closes a proposal, so this is the only place that would count votes.
    private void decide(DecisionKind kind, long id, ProposalStatus outcome, @Nullable String comment) {
        // Closings of all kinds take turns, since each can make a proposal of another kind stale.
        ledger.lock();
        Sql.Row row = row(kind.table(), id);
        ProposalHeader proposal = ProposalHeader.of(row);
        if (proposal.status() != ProposalStatus.PENDING) {
            throw ApprovalFaults.closed(id, proposal.status());
        }
        List<NewEvent> effects = outcome == ProposalStatus.APPROVED ? approve(kind, id) : List.of();
        Sql.update(
                em,
                "update " + kind.table().name() + " set status = ?, closed_by = ?, closed_at = cast(? as timestamptz),"
                        + " comment = cast(? as text) where id = ?",
                outcome.id(),
                caller.name(),
                clock.now(),
                comment,
                id);
        journal.record(eventOf(outcome)
                .about(kind.table().subject(), id)
                .entity(row.optionalNumber("entity_id"))
                .with("author", proposal.author())
                .with("comment", comment));
        effects.forEach(journal::record);
    }

    private List<NewEvent> approve(DecisionKind kind, long id) {
        List<Fault> staleness = kind.staleness(id);
        if (!staleness.isEmpty()) {
            throw new Refusal(Refusal.Kind.CONFLICT, staleness);
        }
        return kind.approve(id, caller.name());
    }

    private static EventType eventOf(ProposalStatus outcome) {
        return switch (outcome) {
            case APPROVED -> EventType.PROPOSAL_APPROVED;
            case REJECTED -> EventType.PROPOSAL_REJECTED;
            case CANCELLED -> EventType.PROPOSAL_CANCELLED;
            case PENDING -> throw new IllegalArgumentException("A pending proposal is not closed");
        };
    }

    /** Why the caller may neither approve nor reject. */
    private Optional<Refusal> bar(DecisionKind kind, ProposalHeader proposal) {
        if (isOwn(proposal)) {
            return Optional.of(ApprovalFaults.ownProposal());
        }
        return kind.coauthors(proposal.id()).contains(caller.name())
                ? Optional.of(ApprovalFaults.ownChange())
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
