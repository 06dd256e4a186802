package org.esgrating.register.proposal;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.esgrating.access.Caller;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Ledger;
import org.esgrating.register.action.Limits;
import org.esgrating.register.action.Publisher;
import org.esgrating.register.action.QualificationReader;
import org.esgrating.register.action.RatingSql;
import org.esgrating.register.action.Subject;
import org.esgrating.register.action.Subjects;
import org.esgrating.register.approval.Approvals;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.Editions;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.History;
import org.esgrating.register.rating.Recording;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/** Finds the proposals that the caller may see. It checks the account's entities, and no roles. */
@ApplicationScoped
public class Proposals {

    private static final String MATCHING = " from proposal p where p.status = coalesce(cast(? as text), p.status)"
            + " and entity_id = coalesce(cast(? as bigint), entity_id) and " + RatingSql.IN_SCOPE;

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
    Approvals approvals;

    @Inject
    RatingDecision decision;

    @Inject
    QualificationReader qualifications;

    @Inject
    Caller caller;

    /** Pending proposals come oldest first, as they wait; any other list comes newest first. */
    public Slice<Proposal> list(
            @Nullable ProposalStatus status, @Nullable Long entityId, int offset, @Nullable Integer limit) {
        int size = Limits.pageSize("offset", offset, limit);
        String statusId = Coded.idOf(status);
        String scope = RatingSql.scope(caller);
        List<Sql.Row> page = Sql.rows(
                em,
                "select p.id, kind, name from (select id, entity_id" + MATCHING
                        + " order by id" + order(status) + " offset ? limit ?) p"
                        + " join entity e on e.id = p.entity_id order by p.id" + order(status),
                statusId,
                entityId,
                scope,
                offset,
                size);
        Map<Long, ProposalRow> rows =
                rows(page.stream().map(row -> row.number("id")).toList());
        List<Proposal> proposals = new ArrayList<>();
        for (Sql.Row found : page) {
            ProposalRow row = requireNonNull(rows.get(found.number("id")));
            proposals.add(proposal(row, new Subject(row.entityId(), found.text("kind"), found.text("name"))));
        }
        return new Slice<>(proposals, Sql.number(em, "select count(*)" + MATCHING, statusId, entityId, scope));
    }

    ProposalRow row(long id) {
        approvals.header(decision, id);
        return em.find(ProposalRow.class, id);
    }

    ProposalDetails details(long id) {
        ProposalRow row = row(id);
        // It is closed in SQL, perhaps since it was first read.
        em.refresh(row);
        History history = ledger.history(row.entityId(), row.methodology());
        Proposal proposal = proposal(row, subjects.get(row.entityId()));
        History past = history.through(row.basedOn());
        Entry.Correction correction = proposal.entry().correction();
        Assessment last = (correction == null
                        ? past.lastAssessed()
                        : past.action(correction.replaces()).flatMap(past::basisOf))
                .map(action -> action.entry().assessment())
                .orElse(null);
        Assessment next = proposal.entry().assessment();
        return new ProposalDetails(
                proposal,
                past.on(proposal.entry().date()).orElse(null),
                last,
                last == null || next == null
                        ? List.of()
                        : AnswerChange.between(last, next, editions.of(row.methodology())),
                proposal.status() == ProposalStatus.PENDING && !proposal.stale()
                        ? decision.recording(row, history)
                                .map(Recording::consequences)
                                .orElse(List.of())
                        : List.of(),
                publisher.recordedFor(id),
                disclaimer(proposal, next == null ? last : next),
                row.identity());
    }

    private Proposal proposal(ProposalRow row, Subject subject) {
        Proposal bare = row.toProposal(subject, approvals.state(decision, row.header()));
        return bare.with(qualifications.ofProposal(
                row.id(),
                row.methodology(),
                bare.entry(),
                () -> ledger.history(row.entityId(), row.methodology()).through(row.basedOn())));
    }

    private Text disclaimer(Proposal proposal, @Nullable Assessment basis) {
        Editions all = editions.of(proposal.methodology());
        Edition edition = basis == null ? all.inForce(proposal.entry().date()) : all.withHash(basis.editionHash());
        return edition.about().smallPrint();
    }

    private Map<Long, ProposalRow> rows(List<Long> ids) {
        if (ids.isEmpty()) {
            return Map.of();
        }
        return em
                .createQuery("select p from ProposalRow p where p.id in ?1", ProposalRow.class)
                .setParameter(1, ids)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(ProposalRow::id, row -> row));
    }

    private static String order(@Nullable ProposalStatus status) {
        return status == ProposalStatus.PENDING ? "" : " desc";
    }
}
