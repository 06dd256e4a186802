package org.esgrating.register.entity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import org.esgrating.access.Caller;
import org.esgrating.register.action.RatingSql;
import org.esgrating.register.approval.Approvals;
import org.esgrating.register.approval.ProposalHeader;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.rating.Coded;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** The table of proposals about entities. It checks the account's entities, and no roles. */
@ApplicationScoped
public class EntityProposals {

    private static final String SELECT = "select " + ProposalHeader.COLUMNS
            + ", type, entity_id, original_id, identity, compared_with, reason from entity_proposal where ";
    private static final String MATCHING = "coalesce(status = cast(? as text), true)"
            + " and coalesce(entity_id = cast(? as bigint), true) and " + RatingSql.IN_SCOPE;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Entities entities;

    @Inject
    Approvals approvals;

    @Inject
    EntityDecision decision;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    /** The newest first. */
    public Slice<EntityProposal> list(@Nullable ProposalStatus status, @Nullable Long entityId, int offset, int limit) {
        String wanted = Coded.idOf(status);
        String scope = RatingSql.scope(caller);
        String page = SELECT + MATCHING + " order by id desc offset ? limit ?";
        return new Slice<>(
                Sql.rows(em, page, wanted, entityId, scope, offset, limit).stream()
                        .map(this::read)
                        .toList(),
                Sql.number(em, "select count(*) from entity_proposal where " + MATCHING, wanted, entityId, scope));
    }

    EntityProposal get(long id) {
        approvals.header(decision, id);
        return read(Sql.rows(em, SELECT + "id = ?", id).get(0));
    }

    long add(EntityDecision.Question question, @Nullable String reason) {
        String sql = """
                insert into entity_proposal (type, entity_id, original_id, identity, compared_with, reason, author, proposed_at)
                values (?, ?, cast(? as bigint), ?, ?, cast(? as text), ?, cast(? as timestamptz)) returning id""";
        return Sql.number(
                em,
                sql,
                question.type().id(),
                question.entityId(),
                question.originalId(),
                Identity.of(entities.get(question.entityId())).stored(),
                decision.comparedWith(question).stored(),
                reason,
                caller.name(),
                clock.now());
    }

    /** Proposes confirming the identifiers that an amendment has just changed. */
    void addConfirmation(long entity) {
        approvals.announce(
                decision, add(new EntityDecision.Question(EntityProposalType.IDENTIFIERS, entity, null), null));
    }

    private EntityProposal read(Sql.Row row) {
        ProposalHeader header = ProposalHeader.of(row);
        EntityDecision.Question question = EntityDecision.Question.of(row);
        return new EntityProposal(
                header.id(),
                question.type(),
                question.entityId(),
                Identity.read(row.text("identity")),
                question.originalId(),
                Identity.read(row.text("compared_with")),
                row.optionalText("reason"),
                header.author(),
                header.proposedAt(),
                header.status(),
                header.closing(),
                approvals.state(decision, header));
    }
}
