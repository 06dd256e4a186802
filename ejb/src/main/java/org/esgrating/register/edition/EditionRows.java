package org.esgrating.register.edition;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.esgrating.register.approval.Approvals;
import org.esgrating.register.approval.ProposalHeader;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** The table of editions. It checks no roles. */
@ApplicationScoped
public class EditionRows {

    private static final String SELECT =
            "select " + ProposalHeader.COLUMNS + ", methodology, name, hash, effective_from, reason from edition ";

    private static final String MATCHING =
            "where coalesce(methodology = cast(? as text), true) and coalesce(status = cast(? as text), true)";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Approvals approvals;

    @Inject
    EditionDecision decision;

    @Inject
    BusinessClock clock;

    EditionProposal get(long id) {
        return Sql.first(em, SELECT + "where id = ?", id)
                .map(this::read)
                .orElseThrow(() -> EditionFaults.noProposal(id));
    }

    String definition(long id) {
        return Sql.first(em, "select definition from edition where id = ?", id)
                .map(row -> row.text("definition"))
                .orElseThrow(() -> EditionFaults.noProposal(id));
    }

    /** The newest first. */
    public Slice<EditionProposal> list(
            @Nullable String methodology, @Nullable ProposalStatus status, int offset, int limit) {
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

    boolean isProposed(String methodology) {
        return UserText.check("methodology", methodology, Integer.MAX_VALUE).isEmpty()
                && Sql.number(em, "select count(*) from edition where methodology = ?", methodology) > 0;
    }

    /** Changes whenever a rating under the methodology does. */
    long lastAction(String methodology) {
        return Sql.number(em, "select coalesce(max(action_id), 0) from rating where methodology = ?", methodology);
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

    private List<EditionProposal> read(List<Sql.Row> rows) {
        return rows.stream().map(this::read).toList();
    }

    private EditionProposal read(Sql.Row row) {
        ProposalHeader header = ProposalHeader.of(row);
        return new EditionProposal(
                header.id(),
                row.text("methodology"),
                row.text("name"),
                row.text("hash"),
                row.date("effective_from"),
                row.text("reason"),
                header.author(),
                header.proposedAt(),
                header.status(),
                header.closing(),
                approvals.state(decision, header));
    }
}
