package org.esgrating.register.worklist;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.access.Caller;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.ExpiryReminders;
import org.esgrating.register.action.Limits;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.Publisher;
import org.esgrating.register.action.RatingSql;
import org.esgrating.register.action.Subject;
import org.esgrating.register.proposal.Slice;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** The ratings that need the committee's attention, among the entities that the caller may work on. */
@ApplicationScoped
public class RatingsToWatch {
    private static final String EXPIRING =
            "r.status <> 'withdrawn' and valid_until between cast(? as date) and cast(? as date)";
    private static final String ON_WATCH = """
            (methodology, grade) in (select * from unnest(cast(? as text[]), cast(? as text[])))
            and coalesce(withdrawal_ground, 'expired') = 'expired'""";
    // Only the history can tell for sure, so this finds the few that are worth reading: those that an incident put at
    // another grade in the present term, or in the one that it cut short.
    private static final String ONCE_TRIGGERED = """
            r.status = 'active' and valid_until >= cast(? as date) and exists (
                select from rating_action t
                where t.effect = 'triggered' and (t.entity_id, t.methodology) = (r.entity_id, r.methodology)
                  and t.grade <> r.grade
                  and t.valid_until >= (select min(s.action_date) from rating_action s
                      where (s.entity_id, s.methodology, s.valid_until) = (r.entity_id, r.methodology, r.valid_until)))""";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Publisher publisher;

    @Inject
    EditionArchive editions;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    Slice<WorkList.Item> expiring(int offset, int size) {
        LocalDate today = clock.today();
        return page(
                EXPIRING,
                List.of(
                        today.toString(),
                        today.plusDays(ExpiryReminders.NOTICE_DAYS).toString()),
                "valid_until",
                offset,
                size);
    }

    /** Every edition that was ever used counts, since a later one may have renamed its watch grade. */
    Slice<WorkList.Item> onWatch(int offset, int size) {
        List<String> methodologies = new ArrayList<>();
        List<String> grades = new ArrayList<>();
        for (Sql.Row used : Sql.rows(em, "select methodology, hash from used_edition")) {
            String grade = editions.of(used.text("methodology"))
                    .withHash(used.text("hash"))
                    .lifecycle()
                    .watchGrade();
            if (grade != null) {
                methodologies.add(used.text("methodology"));
                grades.add(grade);
            }
        }
        return page(ON_WATCH, List.of(textArray(methodologies), textArray(grades)), "action_date", offset, size);
    }

    Slice<WorkList.Item> overstated(int offset, int size) {
        List<WorkList.Item> found = new ArrayList<>();
        List<WorkList.Item> candidates;
        int read = 0;
        do {
            candidates = items(ONCE_TRIGGERED, List.of(clock.today().toString()), "action_date", read, Limits.MOST);
            read += candidates.size();
            candidates.stream()
                    .filter(item ->
                            requireNonNull(item.rating().qualifications()).overstated())
                    .forEach(found::add);
        } while (candidates.size() == Limits.MOST);
        return new Slice<>(found.stream().skip(offset).limit(size).toList(), found.size());
    }

    private Slice<WorkList.Item> page(String condition, List<String> values, String order, int offset, int size) {
        return new Slice<>(
                items(condition, values, order, offset, size),
                Sql.number(
                        em,
                        "select count(*) from rating r" + where(condition),
                        inScope(values).toArray()));
    }

    private List<WorkList.Item> items(String condition, List<String> values, String order, int offset, int size) {
        LocalDate today = clock.today();
        List<Sql.Row> rows = Sql.rows(
                em,
                "select entity_id, kind, name, methodology, action_id, action_date, r." + RatingSql.STATE
                        + " from rating r join entity e on e.id = entity_id" + where(condition)
                        + " order by " + order + ", entity_id, methodology offset ? limit ?",
                Stream.concat(inScope(values).stream(), Stream.of(offset, size)).toArray());
        List<PublishedRating> ratings = publisher.complete(
                rows.stream()
                        .map(row -> new PublishedRating(
                                row.number("entity_id"),
                                row.text("methodology"),
                                today,
                                RatingSql.state(row).on(today),
                                row.number("action_id"),
                                row.date("action_date")))
                        .toList(),
                null);
        List<WorkList.Item> items = new ArrayList<>();
        for (Sql.Row row : rows) {
            Subject subject = new Subject(row.number("entity_id"), row.text("kind"), row.text("name"));
            items.add(new WorkList.Item(subject, ratings.get(items.size())));
        }
        return items;
    }

    private static String where(String condition) {
        return " where " + condition + " and " + RatingSql.IN_SCOPE;
    }

    private List<@Nullable String> inScope(List<String> values) {
        List<@Nullable String> all = new ArrayList<>(values);
        all.add(RatingSql.scope(caller));
        return all;
    }

    // A grade of one's own may hold any character.
    private static String textArray(List<String> texts) {
        return Sql.array(texts.stream()
                .map(text -> '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                .toList());
    }
}
