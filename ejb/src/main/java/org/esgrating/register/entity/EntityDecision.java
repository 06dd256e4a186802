package org.esgrating.register.entity;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.esgrating.access.Roles;
import org.esgrating.journal.EventType;
import org.esgrating.journal.NewEvent;
import org.esgrating.register.action.ChangeLog;
import org.esgrating.register.approval.ApprovalFaults;
import org.esgrating.register.approval.DecisionKind;
import org.esgrating.register.approval.ProposalTable;
import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Fault;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** The decision on who an entity is. Approval confirms its identifiers, or marks or unmarks it as a duplicate. */
@ApplicationScoped
public class EntityDecision implements DecisionKind {

    private static final ProposalTable TABLE = new ProposalTable(
            "entity_proposal",
            "entity-proposal",
            List.of(Roles.ADMIN, Roles.ANALYST),
            true,
            EntityProposalFaults::notFound);

    /** What is asked. Only a proposal about a duplicate has an original. */
    record Question(
            EntityProposalType type,
            long entityId,
            @Nullable Long originalId) {

        static Question of(Sql.Row row) {
            return new Question(
                    Coded.of(EntityProposalType.values(), row.text("type")),
                    row.number("entity_id"),
                    row.optionalNumber("original_id"));
        }
    }

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Entities entities;

    @Inject
    Identities identities;

    @Inject
    BusinessClock clock;

    @Inject
    ChangeLog changes;

    @Override
    public ProposalTable table() {
        return TABLE;
    }

    @Override
    public List<Fault> staleness(long id) {
        Sql.Row row = row(id);
        Question question = Question.of(row);
        List<Fault> obstacles = obstacles(question);
        if (!obstacles.isEmpty()) {
            return obstacles.stream()
                    .flatMap(fault -> ApprovalFaults.stale(fault.message()).stream())
                    .toList();
        }
        boolean same = Identity.read(row.text("identity")).equals(Identity.of(entities.get(question.entityId())))
                && Identity.read(row.text("compared_with")).equals(comparedWith(question));
        return same ? List.of() : EntityProposalFaults.identityChanged();
    }

    @Override
    public Set<Long> entities(long id) {
        Question question = Question.of(row(id));
        return question.originalId() == null
                ? Set.of(question.entityId())
                : Set.of(question.entityId(), question.originalId());
    }

    @Override
    public List<NewEvent> approve(long id, String approver) {
        Question question = Question.of(row(id));
        long entity = question.entityId();
        if (question.type() == EntityProposalType.IDENTIFIERS) {
            NewEvent event = EntityEvents.confirmed(entity, identities.unconfirmed(entity));
            long rated =
                    identities.originalOf(entity).map(original -> original.id()).orElse(entity);
            changes.identity(
                    entity,
                    rated,
                    () -> Sql.update(em, "update entity set confirmed_version = null where id = ?", entity));
            return List.of(event);
        }
        boolean duplicate = question.type() == EntityProposalType.DUPLICATE;
        changes.identity(
                entity,
                requireNonNull(question.originalId()),
                () -> Sql.update(
                        em,
                        "update entity set duplicate_of = cast(? as bigint) where id = ?",
                        duplicate ? question.originalId() : null,
                        entity));
        EventType type = duplicate ? EventType.DUPLICATE_MARKED : EventType.DUPLICATE_UNMARKED;
        return List.of(EntityEvents.about(type, entity).with("original", question.originalId()));
    }

    /** Whoever changed an identifier that is still unconfirmed, even if another has amended the entity since. */
    @Override
    public Set<String> coauthors(long id) {
        Question question = Question.of(row(id));
        Set<String> editors = new HashSet<>();
        if (question.type() == EntityProposalType.IDENTIFIERS) {
            List<Revision> versions = identities.sinceConfirmed(question.entityId());
            Entity after = entities.get(question.entityId());
            for (int i = versions.size() - 1; i >= 0; i--) {
                Revision before = versions.get(i);
                if (!before.entity().identifiers().equals(after.identifiers())) {
                    editors.add(before.replacedBy());
                }
                after = before.entity();
            }
        }
        return editors;
    }

    /** What in the register speaks against it now. */
    List<Fault> obstacles(Question question) {
        long id = question.entityId();
        return switch (question.type()) {
            case IDENTIFIERS ->
                identities.unconfirmed(id).isEmpty() ? List.of(EntityProposalFaults.nothingToConfirm()) : List.of();
            case DUPLICATE -> againstDuplicate(entities.get(id), entities.get(requireNonNull(question.originalId())));
            case DISTINCT ->
                identities
                                .originalOf(id)
                                .filter(original -> Objects.equals(original.id(), question.originalId()))
                                .isEmpty()
                        ? List.of(EntityProposalFaults.notDuplicate())
                        : List.of();
        };
    }

    Identity comparedWith(Question question) {
        Long original = question.originalId();
        return Identity.of(
                original != null
                        ? entities.get(original)
                        : identities.sinceConfirmed(question.entityId()).stream()
                                .map(Revision::entity)
                                .findFirst()
                                .orElseGet(() -> entities.get(question.entityId())));
    }

    private List<Fault> againstDuplicate(Entity entity, Entity original) {
        List<Fault> faults = new ArrayList<>();
        identities
                .originalOf(entity.id())
                .ifPresent(other -> faults.add(EntityProposalFaults.isDuplicate("entity", entity.id(), other.id())));
        identities
                .originalOf(original.id())
                .ifPresent(
                        other -> faults.add(EntityProposalFaults.isDuplicate("original", original.id(), other.id())));
        identities.duplicatesOf(entity.id()).stream()
                .findFirst()
                .ifPresent(own -> faults.add(EntityProposalFaults.hasDuplicates(own.id())));
        if (entity.kind() != original.kind()) {
            faults.add(EntityProposalFaults.otherKind(entity.kind(), original.kind()));
        }
        for (Scheme scheme : entity.identifiers().keySet()) {
            // A company's OKTMO only says where it is.
            if (original.identifiers().containsKey(scheme)
                    && (scheme != Scheme.OKTMO || entity.kind() != EntityKind.COMPANY)) {
                faults.add(EntityProposalFaults.otherIdentifier(scheme));
            }
        }
        String live = "select methodology from rating where entity_id = ? and status <> 'withdrawn'"
                + " and valid_until >= cast(? as date) order by methodology";
        Sql.rows(em, live, entity.id(), clock.today())
                .forEach(row -> faults.add(EntityProposalFaults.liveRating(row.text("methodology"))));
        return faults;
    }

    private Sql.Row row(long id) {
        String sql = "select type, entity_id, original_id, identity, compared_with from entity_proposal where id = ?";
        return Sql.rows(em, sql, id).get(0);
    }
}
