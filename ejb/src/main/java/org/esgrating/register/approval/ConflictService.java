package org.esgrating.register.approval;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.journal.EventType;
import org.esgrating.journal.Journal;
import org.esgrating.register.action.Ledger;
import org.esgrating.register.action.Limits;
import org.esgrating.register.action.RatingSql;
import org.esgrating.register.action.Subjects;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.storage.Fingerprint;
import org.esgrating.storage.Idempotency;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** A member declares a conflict of interest, and only someone else can lift it. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class ConflictService {

    private static final String SELECT =
            "select c.*, e.name from conflict_of_interest c join entity e on e.id = c.entity_id where ";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Subjects subjects;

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

    /** Bars the caller from the entity and its group. A conflict that already holds is returned as it is. */
    @RolesAllowed(Roles.COMMITTEE)
    public Conflict declare(@Nullable Long entityId, @Nullable String reason, @Nullable String idempotencyKey) {
        List<Fault> faults = new ArrayList<>();
        if (entityId == null) {
            faults.add(Fault.required("entity"));
        }
        LifecycleFaults.ofText("reason", reason, true).ifPresent(faults::add);
        Refusal.ifAny(faults);
        // Any entity will do, even for a limited account: its own may belong to that one's group.
        long entity = subjects.get(requireNonNull(entityId)).id();
        return get(idempotency.once(idempotencyKey, "declare-conflict", Fingerprint.of(entity, reason), () -> {
            // So no proposal closes on the member's vote after this has been answered.
            ledger.lock();
            return Sql.first(em, SELECT + "member = ? and entity_id = ? and lifted_at is null", caller.name(), entity)
                    .map(row -> row.number("id"))
                    .orElseGet(() -> insert(entity, requireNonNull(reason)));
        }));
    }

    /** Ends a conflict. The votes that it voided stay void. */
    @RolesAllowed(Roles.ADMIN)
    public Conflict lift(long id, @Nullable String reason, @Nullable String idempotencyKey) {
        Refusal.ifAny(LifecycleFaults.ofText("reason", reason, true).stream().toList());
        return get(idempotency.once(idempotencyKey, "lift-conflict", Fingerprint.of(id, reason), () -> {
            ledger.lock();
            Conflict conflict = get(id);
            if (conflict.member().equals(caller.name())) {
                throw ApprovalFaults.ownConflict();
            }
            if (conflict.liftedAt() != null) {
                throw ApprovalFaults.conflictLifted(id);
            }
            Sql.update(
                    em,
                    "update conflict_of_interest set lifted_by = ?, lifted_at = cast(? as timestamptz),"
                            + " lifting_reason = ? where id = ?",
                    caller.name(),
                    clock.now(),
                    reason,
                    id);
            journal.record(EventType.CONFLICT_LIFTED
                    .about("conflict", id)
                    .entity(conflict.entity())
                    .with("account", conflict.member())
                    .with("comment", reason));
            return id;
        }));
    }

    /** The caller's own, and those with the entities that the caller may work on: first those that hold, newest first. */
    public Slice<Conflict> list(int offset, @Nullable Integer limit) {
        int size = Limits.pageSize("offset", offset, limit);
        String seen = "(member = ? or " + RatingSql.IN_SCOPE + ")";
        String scope = RatingSql.scope(caller);
        String page = SELECT + seen + " order by lifted_at is not null, c.id desc offset ? limit ?";
        return new Slice<>(
                Sql.rows(em, page, caller.name(), scope, offset, size).stream()
                        .map(Conflict::of)
                        .toList(),
                Sql.number(em, "select count(*) from conflict_of_interest where " + seen, caller.name(), scope));
    }

    private long insert(long entity, String reason) {
        long id = Sql.number(
                em,
                "insert into conflict_of_interest (member, entity_id, reason, declared_at)"
                        + " values (?, ?, ?, cast(? as timestamptz)) returning id",
                caller.name(),
                entity,
                reason,
                clock.now());
        journal.record(
                EventType.CONFLICT_DECLARED.about("conflict", id).entity(entity).with("comment", reason));
        return id;
    }

    private Conflict get(long id) {
        return Sql.first(em, SELECT + "c.id = ?", id)
                .map(Conflict::of)
                .orElseThrow(() -> ApprovalFaults.noConflict(id));
    }
}
