package org.esgrating.register.complaint;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.esgrating.access.Caller;
import org.esgrating.access.Permissions;
import org.esgrating.access.Roles;
import org.esgrating.journal.EventType;
import org.esgrating.journal.Journal;
import org.esgrating.register.action.Limits;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.action.RatingSql;
import org.esgrating.register.approval.Conflicts;
import org.esgrating.register.approval.Votes;
import org.esgrating.register.proposal.RatingDecision;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.UserText;
import org.esgrating.storage.Fingerprint;
import org.esgrating.storage.Idempotency;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Any account may complain of a published action. Staff see the complaints about their entities, and a reader its own. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER})
public class ComplaintService {

    private static final int LONGEST_NAME = 200;
    private static final String MATCHING =
            " from " + Complaints.ALL + " where (filed_by = ? or " + RatingSql.IN_SCOPE + ")"
                    + " and action_id = coalesce(cast(? as bigint), action_id)"
                    + " and (answer is not null) = coalesce(cast(? as boolean), answer is not null)";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Complaints complaints;

    @Inject
    RatingService ratings;

    @Inject
    RatingDecision decision;

    @Inject
    Votes votes;

    @Inject
    Conflicts conflicts;

    @Inject
    Permissions permissions;

    @Inject
    Idempotency idempotency;

    @Inject
    Journal journal;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    public Complaint file(NewComplaint request, @Nullable String idempotencyKey) {
        String given = request.complainant();
        String complainant = given == null || given.isBlank() ? caller.name() : given.strip();
        List<Fault> faults = new ArrayList<>();
        if (request.action() == null) {
            faults.add(Fault.required("action"));
        }
        UserText.check("complainant", complainant, LONGEST_NAME).ifPresent(faults::add);
        LifecycleFaults.ofText("text", request.text(), true).ifPresent(faults::add);
        Refusal.ifAny(faults);
        long action = ratings.action(requireNonNull(request.action())).id();
        Complaints.Filer filer = new Complaints.Filer(complainant, caller.name(), null);
        return get(idempotency.once(
                idempotencyKey,
                "file-complaint",
                Fingerprint.of(request),
                () -> complaints.file(action, filer, requireNonNull(request.text()), journal::record)));
    }

    public Complaint get(long id) {
        return view(visible(id));
    }

    /** Those that wait come first, oldest first; then the answered, newest first. */
    public Slice<Complaint> list(
            @Nullable Long actionId, @Nullable Boolean answered, int offset, @Nullable Integer limit) {
        int size = Limits.pageSize("offset", offset, limit);
        boolean staff = caller.isStaff();
        String scope = staff ? RatingSql.scope(caller) : Sql.array(List.of());
        String state = answered == null ? null : answered.toString();
        String page = "select *" + MATCHING + " order by answered_at desc nulls first, id offset ? limit ?";
        return new Slice<>(
                Sql.rows(em, page, caller.name(), scope, actionId, state, offset, size).stream()
                        .map(this::view)
                        .toList(),
                Sql.number(em, "select count(*)" + MATCHING, caller.name(), scope, actionId, state));
    }

    /** Answers it, once. The complainant reads the answer. */
    @RolesAllowed({Roles.ANALYST, Roles.COMMITTEE})
    public Complaint answer(
            long id, @Nullable Boolean upheld, @Nullable String answer, @Nullable String idempotencyKey) {
        Sql.Row complaint = visible(id);
        caller.requireEntity(complaint.number("entity_id"));
        conflicts.requireNone(caller.name(), complaint.number("entity_id"));
        if (hadAHand(complaint)) {
            throw ComplaintFaults.ownAction();
        }
        List<Fault> faults = new ArrayList<>();
        if (upheld == null) {
            faults.add(Fault.required("upheld"));
        }
        LifecycleFaults.ofText("answer", answer, true).ifPresent(faults::add);
        Refusal.ifAny(faults);
        return get(idempotency.once(idempotencyKey, "answer-complaint", Fingerprint.of(id, upheld, answer), () -> {
            long changed = Sql.number(em, """
                    with answered as (
                        update complaint set upheld = ?, answer = ?, answered_by = ?, answered_at = cast(? as timestamptz)
                        where id = ? and answer is null returning 1)
                    select count(*) from answered""", upheld, answer, caller.name(), clock.now(), id);
            if (changed == 0) {
                throw ComplaintFaults.answered();
            }
            EventType type = requireNonNull(upheld) ? EventType.COMPLAINT_UPHELD : EventType.COMPLAINT_DISMISSED;
            journal.record(Complaints.event(type, complaint).with("comment", answer));
            return id;
        }));
    }

    private Sql.Row visible(long id) {
        Sql.Row row = complaints.row(id);
        if (!caller.name().equals(row.optionalText("filed_by"))
                && !permissions.maySeeEvidence(row.number("entity_id"))) {
            throw ComplaintFaults.notFound(id);
        }
        return row;
    }

    private Complaint view(Sql.Row row) {
        long entity = row.number("entity_id");
        boolean mayAnswer = row.isNull("answer")
                && (caller.hasRole(Roles.ANALYST) || caller.hasRole(Roles.COMMITTEE))
                && caller.mayWorkOn(entity)
                && !hadAHand(row)
                && !conflicts.bars(caller.name(), () -> Set.of(entity));
        return Complaint.of(row, permissions.maySeeEvidence(entity), mayAnswer);
    }

    // An expiry has no proposal, and so nobody behind it.
    private boolean hadAHand(Sql.Row complaint) {
        Long proposal = complaint.optionalNumber("proposal_id");
        String name = caller.name();
        return proposal != null
                && (name.equals(complaint.optionalText("author"))
                        || name.equals(complaint.optionalText("approver"))
                        || decision.coauthors(proposal).contains(name)
                        || votes.on(decision, proposal).votes().stream()
                                .anyMatch(
                                        vote -> vote.approves() && vote.member().equals(name)));
    }
}
