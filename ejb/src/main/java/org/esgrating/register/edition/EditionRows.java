package org.esgrating.register.edition;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** The table of editions. It checks no roles. */
@ApplicationScoped
public class EditionRows {

    private static final String SELECT = "select id, methodology, name, hash, effective_from, reason, author,"
            + " proposed_at, status, closed_by, closed_at, comment from edition ";
    private static final String MATCHING =
            "where coalesce(methodology = cast(? as text), true) and coalesce(status = cast(? as text), true)";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    BusinessClock clock;

    EditionProposal get(long id) {
        return Sql.first(em, SELECT + "where id = ?", id)
                .map(EditionRows::read)
                .orElseThrow(() -> EditionFaults.noProposal(id));
    }

    String definition(long id) {
        return Sql.first(em, "select definition from edition where id = ?", id)
                .map(row -> row.text("definition"))
                .orElseThrow(() -> EditionFaults.noProposal(id));
    }

    Slice<EditionProposal> list(@Nullable String methodology, @Nullable ProposalStatus status, int offset, int limit) {
        String wanted = Coded.idOf(status);
        return new Slice<>(
                read(Sql.rows(
                        em,
                        SELECT + MATCHING + " order by id desc offset ? limit ?",
                        methodology,
                        wanted,
                        offset,
                        limit)),
                Sql.number(em, "select count(*) from edition " + MATCHING, methodology, wanted));
    }

    /** In the order in which they take effect. */
    List<EditionProposal> approved(String methodology) {
        return read(Sql.rows(
                em,
                SELECT + "where methodology = ? and status = 'approved' order by effective_from, approval",
                methodology));
    }

    boolean isTaken(String methodology, String name) {
        return Sql.number(
                        em,
                        "select count(*) from edition where methodology = ? and lower(name) = lower(?)"
                                + " and status in ('pending', 'approved')",
                        methodology,
                        name)
                > 0;
    }

    /** The new row's id, or nothing if another transaction has just taken the name. */
    Optional<Long> insert(Edition edition, LocalDate effectiveFrom, String reason, String author) {
        About about = edition.about();
        return Sql.first(
                        em,
                        "insert into edition (methodology, name, hash, definition, effective_from, reason, author, proposed_at)"
                                + " values (?, ?, ?, ?, cast(? as date), ?, ?, cast(? as timestamptz))"
                                + " on conflict do nothing returning id",
                        about.id(),
                        about.edition(),
                        about.hash(),
                        edition.definition(),
                        effectiveFrom,
                        reason,
                        author,
                        clock.now())
                .map(row -> row.number("id"));
    }

    /** The caller holds the ledger's lock, so approvals are numbered in the order of their commits. */
    void close(long id, ProposalStatus outcome, String by, LocalDate today, @Nullable String comment) {
        Sql.update(
                em,
                "update edition set status = ?, closed_by = ?, closed_at = cast(? as timestamptz),"
                        + " closed_on = cast(? as date), comment = cast(? as text),"
                        + " approval = case when ? then (select coalesce(max(approval), 0) + 1 from edition) end"
                        + " where id = ?",
                outcome.id(),
                by,
                clock.now(),
                today,
                comment,
                outcome == ProposalStatus.APPROVED,
                id);
    }

    private static List<EditionProposal> read(List<Sql.Row> rows) {
        return rows.stream().map(EditionRows::read).toList();
    }

    private static EditionProposal read(Sql.Row row) {
        return new EditionProposal(
                row.number("id"),
                row.text("methodology"),
                row.text("name"),
                row.text("hash"),
                row.date("effective_from"),
                row.text("reason"),
                row.text("author"),
                row.instant("proposed_at"),
                Coded.of(ProposalStatus.values(), row.text("status")),
                row.isNull("closed_by")
                        ? null
                        : new Proposal.Closing(
                                row.text("closed_by"), row.instant("closed_at"), row.optionalText("comment")));
    }
}
