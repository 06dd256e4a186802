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
import org.esgrating.register.action.RatingSql;
import org.esgrating.register.action.Subject;
import org.esgrating.register.action.Subjects;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.Entry;
import org.esgrating.register.rating.History;
import org.esgrating.register.rating.ProposalEvaluator;
import org.esgrating.register.rating.Recording;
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
    Caller caller;

    /** Pending proposals come oldest first, as they wait; any other list comes newest first. */
    public Slice<Proposal> list(
            @Nullable ProposalStatus status, @Nullable Long entityId, int offset, @Nullable Integer limit) {
        int size = Limits.pageSize("offset", offset, limit);
        String statusId = Coded.idOf(status);
        String scope = RatingSql.scope(caller);
        List<Sql.Row> page = Sql.rows(
                em,
                "select p.id, kind, name, p.status = 'pending' and exists (select from rating_action a"
                        + " where a.entity_id = p.entity_id and a.methodology = p.methodology"
                        + " and a.id > p.based_on and a.proposal_id is not null) as stale"
                        + " from (select id, entity_id, methodology, status, based_on" + MATCHING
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
            proposals.add(row.toProposal(
                    new Subject(row.entityId(), found.text("kind"), found.text("name")), found.flag("stale")));
        }
        return new Slice<>(proposals, Sql.number(em, "select count(*)" + MATCHING, statusId, entityId, scope));
    }

    ProposalRow row(long id) {
        ProposalRow row = em.find(ProposalRow.class, id);
        if (row == null) {
            throw ProposalFaults.notFound(id);
        }
        caller.requireEntity(row.entityId());
        return row;
    }

    ProposalDetails details(long id) {
        ProposalRow row = row(id);
        // A concurrent request with the same idempotency key may have closed it since it was first read.
        em.refresh(row);
        History history = ledger.history(row.entityId(), row.methodology());
        Proposal proposal =
                row.toProposal(subjects.get(row.entityId()), row.isPending() && history.version() != row.basedOn());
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
                row.isPending() && !proposal.stale() ? consequences(proposal, history) : List.of(),
                publisher.recordedFor(id));
    }

    ProposalEvaluator procedure(Subject subject, String methodology, History history) {
        return new ProposalEvaluator(methodology, subject.kind(), history, editions.of(methodology));
    }

    private List<Entry> consequences(Proposal proposal, History history) {
        return procedure(proposal.subject(), proposal.methodology(), history)
                .approve(proposal.entry())
                .map(Recording::consequences)
                .orElse(List.of());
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
