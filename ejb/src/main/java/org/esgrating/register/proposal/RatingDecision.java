package org.esgrating.register.proposal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.esgrating.access.Roles;
import org.esgrating.journal.NewEvent;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Ledger;
import org.esgrating.register.action.Subjects;
import org.esgrating.register.approval.ApprovalFaults;
import org.esgrating.register.approval.DecisionKind;
import org.esgrating.register.approval.ProposalTable;
import org.esgrating.register.entity.Entities;
import org.esgrating.register.entity.EntityProposalFaults;
import org.esgrating.register.entity.Identities;
import org.esgrating.register.entity.Identity;
import org.esgrating.register.notice.ProposalNotices;
import org.esgrating.register.rating.Action;
import org.esgrating.register.rating.Decision;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.History;
import org.esgrating.register.rating.ProposalEvaluator;
import org.esgrating.register.rating.Recording;
import org.esgrating.scoring.Fault;

/** The decision on a rating action. Approval appends it to the rating's history. */
@ApplicationScoped
public class RatingDecision implements DecisionKind {

    private static final ProposalTable TABLE =
            new ProposalTable("proposal", "proposal", List.of(Roles.ANALYST), true, ProposalFaults::notFound);

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Ledger ledger;

    @Inject
    Subjects subjects;

    @Inject
    Entities entities;

    @Inject
    Identities identities;

    @Inject
    ProposalNotices notices;

    @Inject
    EditionArchive editions;

    @Override
    public ProposalTable table() {
        return TABLE;
    }

    @Override
    public List<Fault> staleness(long id) {
        ProposalRow row = em.find(ProposalRow.class, id);
        History history = ledger.history(row.entityId(), row.methodology());
        if (history.version() != row.basedOn()) {
            return ProposalFaults.ratingChanged(history.version());
        }
        if (!row.identity().equals(identity(row.entityId()))) {
            return EntityProposalFaults.identityChanged();
        }
        Optional<Fault> duplicate = asDuplicate(row.entityId());
        if (duplicate.isPresent()) {
            return ApprovalFaults.stale(duplicate.get().message());
        }
        return recording(row, history).isEmpty() ? ProposalFaults.resultChanged() : List.of();
    }

    @Override
    public Set<Long> entities(long id) {
        return Set.of(em.find(ProposalRow.class, id).entityId());
    }

    @Override
    public List<NewEvent> approve(long id, String approver) {
        ProposalRow row = em.find(ProposalRow.class, id);
        History history = ledger.history(row.entityId(), row.methodology());
        List<Entry> entries = recording(row, history).orElseThrow().entries();
        Action.Signatures signatures = new Action.Signatures(id, row.author(), approver);
        ledger.append(row.entityId(), row.methodology(), entries, signatures);
        return List.of();
    }

    @Override
    public List<Fault> awaited(long id) {
        return notices.awaited(id, em.find(ProposalRow.class, id).entry());
    }

    /** Whoever set an answer in the dossier that it came from. */
    @Override
    public Set<String> coauthors(long id) {
        Decision decision = em.find(ProposalRow.class, id).entry().decision();
        return decision == null || decision.dossier() == null
                ? Set.of()
                : decision.dossier().authors();
    }

    Identity identity(long entityId) {
        return Identity.of(entities.get(entityId));
    }

    /** The fault of an entity that is a duplicate, and so takes no actions. */
    Optional<Fault> asDuplicate(long entityId) {
        return identities
                .originalOf(entityId)
                .map(original -> EntityProposalFaults.isDuplicate("entity", entityId, original.id()));
    }

    /** What approval would record now; empty if that is not what was proposed. */
    Optional<Recording> recording(ProposalRow row, History history) {
        return evaluator(row.entityId(), row.methodology(), history).approve(row.entry());
    }

    ProposalEvaluator evaluator(long entityId, String methodology, History history) {
        return new ProposalEvaluator(subjects.get(entityId).kind(), history, editions.of(methodology));
    }
}
