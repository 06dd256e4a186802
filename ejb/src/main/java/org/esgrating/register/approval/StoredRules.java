package org.esgrating.register.approval;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.storage.Sql;

/** Keeps the committee's rules in the database, so that all nodes follow the same. It checks no roles. */
@ApplicationScoped
public class StoredRules {

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    public CommitteeRules get() {
        Sql.Row row = Sql.rows(em, """
                select quorum, notice_days, array_to_string(holidays, ',') as holidays,
                       array_to_string(working_weekends, ',') as working_weekends
                from committee_rules""").get(0);
        return new CommitteeRules(
                (int) row.number("quorum"),
                (int) row.number("notice_days"),
                dates(row.text("holidays")),
                dates(row.text("working_weekends")));
    }

    void set(CommitteeRules rules) {
        Sql.update(
                em,
                "update committee_rules set quorum = ?, notice_days = ?, holidays = cast(? as date[]),"
                        + " working_weekends = cast(? as date[])",
                rules.quorum(),
                rules.noticeDays(),
                Sql.array(rules.holidays()),
                Sql.array(rules.workingWeekends()));
    }

    private static List<LocalDate> dates(String joined) {
        return joined.isEmpty()
                ? List.of()
                : Stream.of(joined.split(",")).map(LocalDate::parse).toList();
    }
}
