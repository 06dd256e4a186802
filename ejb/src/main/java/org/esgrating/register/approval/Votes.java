package org.esgrating.register.approval;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Stores and counts the votes on proposals of every kind. It checks no roles. */
@ApplicationScoped
public class Votes {

    private static final String VOTES = """
            select t.quorum as closed_with, r.quorum, v.id, v.member, a.full_name, v.approves, v.reason, v.cast_at,
                   v.id = any (t.counted) as counted,
                   v.id = max(v.id) over (partition by v.member) as latest
            from (select cast(? as text) as proposal_table, cast(? as bigint) as proposal_id) p
                left join tally t using (proposal_table, proposal_id)
                left join vote v using (proposal_table, proposal_id)
                left join account a on a.name = v.member
                cross join committee_rules r
            order by v.id""";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Conflicts conflicts;

    @Inject
    BusinessClock clock;

    public Voting on(DecisionKind kind, long id) {
        List<Sql.Row> rows = Sql.rows(em, VOTES, kind.table().name(), id);
        boolean closed = !rows.get(0).isNull("closed_with");
        List<Voting.Vote> votes = rows.stream()
                .filter(row -> !row.isNull("id"))
                .map(row -> new Voting.Vote(
                        row.number("id"),
                        row.text("member"),
                        row.optionalText("full_name"),
                        row.flag("approves"),
                        row.optionalText("reason"),
                        row.instant("cast_at"),
                        closed ? row.flag("counted") : stands(row, kind, id)))
                .toList();
        return new Voting((int) rows.get(0).number(closed ? "closed_with" : "quorum"), votes);
    }

    void cast(DecisionKind kind, long id, String member, boolean approves, @Nullable String reason) {
        Sql.update(
                em,
                "insert into vote (proposal_table, proposal_id, member, approves, reason, cast_at)"
                        + " values (?, ?, ?, ?, cast(? as text), cast(? as timestamptz))",
                kind.table().name(),
                id,
                member,
                approves,
                reason,
                clock.now());
    }

    /** Fixes the count of a proposal that is being closed. */
    void close(DecisionKind kind, long id, Voting voting) {
        List<Long> counted = voting.votes().stream()
                .filter(Voting.Vote::counts)
                .map(Voting.Vote::id)
                .toList();
        Sql.update(
                em,
                "insert into tally (proposal_table, proposal_id, quorum, counted) values (?, ?, ?, cast(? as bigint[]))",
                kind.table().name(),
                id,
                voting.quorum(),
                Sql.array(counted));
    }

    private boolean stands(Sql.Row vote, DecisionKind kind, long id) {
        return vote.flag("latest")
                && !conflicts.barredSince(vote.instant("cast_at"), vote.text("member"), () -> kind.entities(id));
    }
}
