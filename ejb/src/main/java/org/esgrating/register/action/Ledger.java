package org.esgrating.register.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.journal.Chain;
import org.esgrating.journal.ChainHead;
import org.esgrating.register.rating.Action;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.History;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Reads a rating's history and appends to it, within the caller's transaction. It checks no roles. */
@ApplicationScoped
public class Ledger {

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    BusinessClock clock;

    /**
     * Waits until no other transaction, on any node, is appending, and keeps them out until this one ends. So what
     * is read next stays true, and ids are given in the order of commits. Call it before the journal records.
     */
    public void lock() {
        Chain.ACTIONS.lock(em);
    }

    public History history(long entityId, String methodology) {
        return new History(
                rows(entityId, methodology).stream().map(ActionRow::toAction).toList());
    }

    /** Appends entries that were worked out from a history read under the {@link #lock}. The database keeps the states. */
    public void append(long entityId, String methodology, List<Entry> entries, Action.@Nullable Signatures by) {
        ChainHead head = Chain.ACTIONS.lock(em);
        Instant now = head.nextTime(clock.now());
        for (Entry entry : entries) {
            boolean plainExpiry = entry.concernsExpiry() && entry.correction() == null;
            Action action = new Action(head.id() + 1, entry, plainExpiry ? null : by, now);
            ActionRow row = new ActionRow(entityId, methodology, action, head.hash());
            em.persist(row);
            head = row.asHead();
        }
        em.flush();
        Chain.ACTIONS.advance(em, head);
    }

    /** The assessments that these actions made. */
    public List<Assessment> assessments(List<Long> actionIds) {
        return actionIds.isEmpty()
                ? List.of()
                : em
                        .createQuery("select a from ActionRow a where a.id in ?1", ActionRow.class)
                        .setParameter(1, actionIds)
                        .getResultList()
                        .stream()
                        .flatMap(row -> Stream.ofNullable(row.toAction().entry().assessment()))
                        .toList();
    }

    /** The text whose SHA-256 is an action's hash. */
    public String hashedText(long actionId) {
        return row(actionId).hashedText();
    }

    List<ActionRow> rows(long entityId, String methodology) {
        return em.createQuery(
                        "select a from ActionRow a where a.entityId = ?1 and a.methodology = ?2 order by a.id",
                        ActionRow.class)
                .setParameter(1, entityId)
                .setParameter(2, methodology)
                .getResultList();
    }

    List<ActionRow> rowsAfter(long id, int most) {
        return em.createQuery("select a from ActionRow a where a.id > ?1 order by a.id", ActionRow.class)
                .setParameter(1, id)
                .setMaxResults(most)
                .getResultList();
    }

    ActionRow row(long id) {
        ActionRow row = em.find(ActionRow.class, id);
        if (row == null) {
            Text message = Text.of("В реестре нет действия № %s.", "The register has no action %s.", id);
            throw new Refusal(Refusal.Kind.NOT_FOUND, "action", LifecycleFaults.NOT_FOUND, message);
        }
        return row;
    }
}
