package org.esgrating.register.ranking;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.names.CompanyNames;
import org.esgrating.register.action.StoredJson;
import org.esgrating.register.entity.Identifier;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** The tables of rankings. Nothing in them is ever changed. */
@ApplicationScoped
public class Rankings {

    private static final String FROM = " from ranking r left join ranking_decision d on d.ranking_id = r.id where ";
    private static final String SELECT = """
            select r.id, methodology, year, coalesce(status, 'pending') as status, replaces,
                   (select max(id) from ranking later join ranking_decision on ranking_id = later.id
                    where later.replaces = r.id and status = 'approved') as replaced_by,
                   reason, edition, edition_hash, line_count, r.author, proposed_at, closed_by, closed_at, comment, warnings""" + FROM;
    private static final String WITH_STATUS = "coalesce(coalesce(status, 'pending') = ?, true)";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    /** Decisions take turns until they commit, so that of two for one year the second sees the first. */
    void lock() {
        Sql.update(em, "do $$ begin perform pg_advisory_xact_lock(hashtext('ranking')); end $$");
    }

    Ranking get(long id) {
        return Sql.first(em, SELECT + "r.id = ?", id).map(this::ranking).orElseThrow(() -> RankingFaults.notFound(id));
    }

    Optional<Long> publishedId(String methodology, int year) {
        return Sql.first(em, "select id from published_ranking where methodology = ? and year = ?", methodology, year)
                .map(row -> row.number("id"));
    }

    List<Ranking> published() {
        return Sql.rows(em, SELECT + "r.id in (select id from published_ranking) order by year desc, methodology")
                .stream()
                .map(this::ranking)
                .toList();
    }

    Slice<Ranking> list(@Nullable ProposalStatus status, int offset, int limit) {
        List<Sql.Row> rows = Sql.rows(
                em, SELECT + WITH_STATUS + " order by r.id desc limit ? offset ?", Coded.idOf(status), limit, offset);
        return new Slice<>(
                rows.stream().map(this::ranking).toList(),
                Sql.number(em, "select count(*)" + FROM + WITH_STATUS, Coded.idOf(status)));
    }

    List<Line> lines(long id, int offset, int limit) {
        String sql = """
                select result, entity_id, matched_by
                from ranking_line l
                    left join lateral (select * from ranking_match
                                       where ranking_id = l.ranking_id and position = l.position offset 0) m on true
                where l.ranking_id = ? and l.position > ? and l.position <= ? order by l.position""";
        return Sql.rows(em, sql, id, offset, (long) offset + limit).stream()
                .map(row -> new Line(
                        ResultJson.read(row.text("result")),
                        row.optionalNumber("entity_id"),
                        row.optionalText("matched_by")))
                .toList();
    }

    List<Place> places(long entityId) {
        String sql = """
                select id, methodology, year, result, matched_by
                from ranking_match join ranking_line using (ranking_id, position) join published_ranking on id = ranking_id
                where entity_id = ? order by year desc, methodology, position""";
        return Sql.rows(em, sql, entityId).stream()
                .map(row -> new Place(
                        row.number("id"),
                        row.text("methodology"),
                        (int) row.number("year"),
                        new Line(ResultJson.read(row.text("result")).published(), entityId, row.text("matched_by"))))
                .toList();
    }

    String input(long id) {
        return Sql.first(em, "select input from ranking where id = ?", id)
                .orElseThrow(() -> RankingFaults.notFound(id))
                .text("input");
    }

    long add(UnsavedRanking computed, int year, @Nullable Long replaces, @Nullable String reason) {
        long id = Sql.number(em, "select nextval('ranking_id_seq')");
        About about = computed.about();
        Sql.update(
                em,
                """
                insert into ranking (id, methodology, year, replaces, reason, edition, edition_hash, input, warnings,
                                     line_count, author, proposed_at)
                values (?, ?, ?, cast(? as bigint), ?, ?, ?, ?, ?, ?, ?, cast(? as timestamptz))""",
                id,
                about.id(),
                year,
                replaces,
                reason,
                about.edition(),
                about.hash(),
                computed.input(),
                ResultJson.warnings(computed.warnings()).build().toString(),
                computed.results().size(),
                caller.name(),
                clock.now());
        Sql.update(
                em,
                """
                insert into ranking_line (ranking_id, position, inn, spelling, result)
                select ?, position, line ->> 'inn', line ->> 'spelling', line ->> 'result'
                from json_array_elements(cast(? as json)) with ordinality as given (line, position)""",
                id,
                InputJson.each(Rankings::line).apply(computed.results()).toString());
        return id;
    }

    void close(long id, ProposalStatus outcome, @Nullable String comment) {
        Sql.update(em, """
                insert into ranking_decision (ranking_id, author, status, closed_by, closed_at, comment)
                select id, author, ?, ?, cast(? as timestamptz), ? from ranking where id = ?""", outcome.id(), caller.name(), clock.now(), comment, id);
    }

    private static StoredJson line(Result result) {
        return new StoredJson()
                .text("inn", Scheme.INN.read(result.key()).map(Identifier::code).orElse(null))
                .text("spelling", CompanyNames.normalise(result.name()))
                .text("result", ResultJson.write(result));
    }

    private Ranking ranking(Sql.Row row) {
        ProposalStatus status = Coded.of(ProposalStatus.values(), row.text("status"));
        Proposal.Closing closing = row.isNull("closed_by")
                ? null
                : new Proposal.Closing(row.text("closed_by"), row.instant("closed_at"), row.optionalText("comment"));
        boolean staff = caller.entityScope().isEmpty()
                && Stream.of(Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE).anyMatch(caller::hasRole);
        return new Ranking(
                row.number("id"),
                row.text("methodology"),
                (int) row.number("year"),
                status,
                row.optionalNumber("replaces"),
                row.optionalNumber("replaced_by"),
                row.optionalText("reason"),
                row.text("edition"),
                row.text("edition_hash"),
                (int) row.number("line_count"),
                status == ProposalStatus.APPROVED ? row.instant("closed_at") : null,
                staff
                        ? new Ranking.Signatures(
                                row.text("author"),
                                row.instant("proposed_at"),
                                closing,
                                ResultJson.warningsIn(StoredJson.parse(row.text("warnings"))))
                        : null);
    }
}
