package org.esgrating.register.ranking;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.esgrating.access.Roles;
import org.esgrating.journal.EventType;
import org.esgrating.journal.NewEvent;
import org.esgrating.register.approval.DecisionKind;
import org.esgrating.register.approval.ProposalTable;
import org.esgrating.scoring.Fault;
import org.esgrating.storage.Sql;

/** The decision on a year's ranking. Approval publishes it, and fixes which entity each line is about. */
@ApplicationScoped
public class RankingDecision implements DecisionKind {

    private static final ProposalTable TABLE =
            new ProposalTable("ranking", "ranking-proposal", List.of(Roles.ANALYST), false, RankingFaults::notFound);
    private static final String OVERTAKEN = """
            select year from ranking r join published_ranking p using (methodology, year)
            where r.id = ? and p.id is distinct from r.replaces""";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Override
    public ProposalTable table() {
        return TABLE;
    }

    @Override
    public List<Fault> staleness(long id) {
        return Sql.first(em, OVERTAKEN, id)
                .map(row -> RankingFaults.overtaken(row.number("year")))
                .orElse(List.of());
    }

    @Override
    public Set<Long> entities(long id) {
        return Sql.rows(em, "select entity_id from ranking_match where ranking_id = ?", id).stream()
                .map(row -> row.number("entity_id"))
                .collect(Collectors.toSet());
    }

    @Override
    public List<NewEvent> approve(long id, String approver) {
        Sql.update(em, "insert into ranking_entity select * from ranking_match where ranking_id = ?", id);
        Sql.Row row = Sql.rows(em, "select methodology, year, replaces from ranking where id = ?", id)
                .get(0);
        return List.of(EventType.RANKING_PUBLISHED
                .about("ranking", id)
                .with("methodology", row.text("methodology"))
                .with("year", row.number("year"))
                .with("replaces", row.optionalNumber("replaces")));
    }
}
