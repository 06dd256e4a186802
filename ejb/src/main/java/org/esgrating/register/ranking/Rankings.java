package org.esgrating.register.ranking;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esgrating.access.Caller;
import org.esgrating.methodology.Catalog;
import org.esgrating.names.CompanyNames;
import org.esgrating.register.action.StoredJson;
import org.esgrating.register.approval.Approvals;
import org.esgrating.register.approval.ProposalHeader;
import org.esgrating.register.entity.Identifier;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** The tables of rankings. It checks no roles. */
@ApplicationScoped
public class Rankings {

    private static final String SELECT = "select " + ProposalHeader.COLUMNS + """
            , methodology, year, replaces, reason, edition, edition_hash, line_count, ranked_count, warnings,
            (select max(id) from ranking later where later.replaces = r.id and status = 'approved') as replaced_by
            from ranking r where\s""";
    private static final String WITH_STATUS = "coalesce(status = ?, true)";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Approvals approvals;

    @Inject
    RankingDecision decision;

    @Inject
    Catalog catalog;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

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

    /** The newest first. */
    public Slice<Ranking> list(@Nullable ProposalStatus status, int offset, int limit) {
        List<Sql.Row> rows = Sql.rows(
                em, SELECT + WITH_STATUS + " order by r.id desc limit ? offset ?", Coded.idOf(status), limit, offset);
        return new Slice<>(
                rows.stream().map(this::ranking).toList(),
                Sql.number(em, "select count(*) from ranking where " + WITH_STATUS, Coded.idOf(status)));
    }

    /** The lines with a rank, which come first. */
    int rankedCount(long id) {
        return (int) Sql.number(em, "select ranked_count from ranking where id = ?", id);
    }

    List<Line> lines(long id, int offset, int limit) {
        boolean approved = Sql.first(em, "select 1 from ranking where id = ? and status = 'approved'", id)
                .isPresent();
        String sql = """
                select result, entity_id, matched_by
                from ranking_line l
                    left join lateral (select * from %s
                                       where ranking_id = l.ranking_id and position = l.position offset 0) m on true
                where l.ranking_id = ? and l.position > ? and l.position <= ? order by l.position""".formatted(approved ? "ranking_entity" : "ranking_match");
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
                from ranking_entity join ranking_line using (ranking_id, position) join published_ranking on id = ranking_id
                where entity_id in (select id from entity where id = ? or duplicate_of = ?)
                order by year desc, methodology, position""";
        return Sql.rows(em, sql, entityId, entityId).stream()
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
                                     line_count, ranked_count, author, proposed_at)
                values (?, ?, ?, cast(? as bigint), ?, ?, ?, ?, ?, ?, ?, ?, cast(? as timestamptz))""",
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
                computed.results().stream()
                        .filter(result -> result.rank() != null)
                        .count(),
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

    private static StoredJson line(Result result) {
        return new StoredJson()
                .text("inn", Scheme.INN.read(result.key()).map(Identifier::code).orElse(null))
                .text("spelling", CompanyNames.normalise(result.name()))
                .text("result", ResultJson.write(result));
    }

    private Ranking ranking(Sql.Row row) {
        ProposalHeader header = ProposalHeader.of(row);
        boolean staff = caller.entityScope().isEmpty() && caller.isStaff();
        List<Warning> ofInput = staff ? ResultJson.warningsIn(StoredJson.parse(row.text("warnings"))) : List.of();
        List<Warning> published = row.number("ranked_count") == 0
                ? List.of(RankingFaults.nobodyRanked(row.number("line_count")))
                : List.of();
        return new Ranking(
                header.id(),
                row.text("methodology"),
                (int) row.number("year"),
                header.status(),
                row.optionalNumber("replaces"),
                row.optionalNumber("replaced_by"),
                row.optionalText("reason"),
                row.text("edition"),
                row.text("edition_hash"),
                (int) row.number("line_count"),
                header.status() == ProposalStatus.APPROVED ? row.instant("closed_at") : null,
                staff ? new Ranking.Signatures(header.author(), header.proposedAt(), header.closing(), ofInput) : null,
                Stream.concat(published.stream(), ofInput.stream()).toList(),
                catalog.service(row.text("methodology")).about().disclaimer(),
                approvals.state(decision, header));
    }
}
