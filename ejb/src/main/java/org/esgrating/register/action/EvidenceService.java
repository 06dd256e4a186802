package org.esgrating.register.action;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.register.entity.Identity;
import org.esgrating.register.rating.Action;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** The answers and results behind recorded actions, for those who may work on the entity. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class EvidenceService {

    // An expiry has no proposal, and takes that of the action before it.
    private static final String IDENTITY = """
            select p.identity from rating_action a join proposal p on p.id = a.proposal_id
            where a.entity_id = ? and a.methodology = ? and a.id <= ? order by a.id desc limit 1""";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Ledger ledger;

    @Inject
    Publisher publisher;

    @Inject
    Subjects subjects;

    @Inject
    EditionArchive editions;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    public Evidence evidence(long actionId) {
        ActionRow row = ledger.row(actionId);
        caller.requireEntity(row.entityId());
        Action action = row.toAction();
        Assessment basis = ledger.history(row.entityId(), row.methodology())
                .through(actionId)
                .assessmentBehind(actionId)
                .orElse(null);
        Identity identity = Identity.read(Sql.rows(em, IDENTITY, row.entityId(), row.methodology(), actionId)
                .get(0)
                .text("identity"));
        Subject subject =
                new Subject(row.entityId(), subjects.get(row.entityId()).kind(), identity.name());
        return new Evidence(
                publisher.publish(List.of(row)).get(0), subject, action.entry(), basis, identity.identifiers());
    }

    /**
     * The assessment that an action rests on, scored again under its own edition, with the trace.
     *
     * @throws Refusal if there is none, as after the annulment of a first rating
     */
    public ScoreResult result(long actionId) {
        Evidence evidence = evidence(actionId);
        Assessment basis = evidence.basis();
        if (basis == null) {
            Text message = Text.of(
                    "Действие № %s не основано на оценке по анкете.", "Action %s rests on no assessment.", actionId);
            throw new Refusal(Refusal.Kind.NOT_FOUND, "action", LifecycleFaults.NOT_FOUND, message);
        }
        return editions.recompute(evidence.action().methodology(), basis, true);
    }

    /** A page of the live ratings that the caller may work on, by entity id. Start after 0, and go on until it is empty. */
    public List<LiveAssessment> live(String methodology, long afterEntityId, @Nullable Integer limit) {
        editions.of(methodology);
        return Sql.rows(
                        em,
                        "select entity_id, kind, name, assessment_id, "
                                + "(select evidence from rating_action a where a.id = assessment_id) as evidence, "
                                + "r.status, r.grade, r.outlook, r.valid_until, r.withdrawal_ground"
                                + " from rating r join entity e on e.id = entity_id"
                                + " where methodology = ? and entity_id > ? and r.status <> 'withdrawn'"
                                + " and valid_until >= cast(? as date) and " + RatingSql.IN_SCOPE
                                + " order by entity_id limit ?",
                        methodology,
                        afterEntityId,
                        clock.today(),
                        RatingSql.scope(caller),
                        Limits.pageSize("after", afterEntityId, limit))
                .stream()
                .map(row -> new LiveAssessment(
                        new Subject(row.number("entity_id"), row.text("kind"), row.text("name")),
                        RatingSql.state(row),
                        row.number("assessment_id"),
                        EntryJson.readAssessment(row.text("evidence"))))
                .toList();
    }
}
