package org.esgrating.register.statistics;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.access.Roles;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.rating.Coded;
import org.esgrating.register.rating.Ground;
import org.esgrating.register.rating.Status;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Conditions;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Statistics of the published ratings, as they are known now: corrections apply to the past. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER, Roles.PUBLIC})
public class StatisticsService {

    private static final String DISTRIBUTION = """
            select case when withdrawal_ground = 'expired' then 'expired' else status end as status, grade, count(*)
            from ratings_on(cast(? as date)) r
            where %s group by 1, 2 order by 2""";

    // Grouped, not joined: the planner misjudges how many periods cover a day, and a nested loop could be quadratic.
    private static final String TRANSITIONS = """
            select first_grade, status, grade, count(*)
            from (select max(grade) filter (where is_first and status = 'active') as first_grade,
                         max(status) filter (where not is_first) as status,
                         max(grade) filter (where not is_first) as grade
                  from (select true as is_first, * from ratings_on(cast(? as date))
                        union all select false, * from ratings_on(cast(? as date))) r
                  where %s group by entity_id) ends
            where first_grade is not null group by 1, 2, 3 order by 1, 3""";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Catalog catalog;

    @Inject
    BusinessClock clock;

    /**
     * The grades on a day.
     *
     * @param asOf if null, today
     * @param kind if null, every kind of entity
     */
    public Distribution distribution(String methodology, @Nullable LocalDate asOf, @Nullable EntityKind kind) {
        LocalDate day = asOf == null ? clock.today() : asOf;
        Map<String, Long> grades = zeros(methodology, day);
        Refusal.ifAny(notAfter("asOf", day, clock.today()).toList());
        Map<String, Long> others = new HashMap<>();
        for (Sql.Row row : counted(DISTRIBUTION, methodology, kind, day)) {
            count(row, grades, others);
        }
        return new Distribution(
                methodology,
                day,
                grades,
                others.getOrDefault(Status.SUSPENDED.id(), 0L),
                others.getOrDefault(Ground.EXPIRED.id(), 0L),
                others.getOrDefault(Status.WITHDRAWN.id(), 0L));
    }

    /**
     * The transition matrix. Only the two days count, not what happened between them.
     *
     * @param to if null, today
     * @param kind if null, every kind of entity
     */
    public Transitions transitions(
            String methodology, LocalDate from, @Nullable LocalDate to, @Nullable EntityKind kind) {
        LocalDate end = to == null ? clock.today() : to;
        Map<String, Long> scale = zeros(methodology, end);
        Refusal.ifAny(Stream.concat(notAfter("from", from, end), notAfter("to", end, clock.today()))
                .toList());
        List<Sql.Row> cells = counted(TRANSITIONS, methodology, kind, from, end);
        // An earlier edition may have had grades that the present scale lacks.
        cells.forEach(cell ->
                List.of(cell.text("first_grade"), cell.text("grade")).forEach(grade -> scale.putIfAbsent(grade, 0L)));
        List<Transitions.Row> rows = new ArrayList<>();
        for (String grade : scale.keySet()) {
            Map<String, Long> grades = new LinkedHashMap<>(scale);
            Map<String, Long> others = new HashMap<>();
            cells.stream()
                    .filter(cell -> cell.text("first_grade").equals(grade))
                    .forEach(cell -> count(cell, grades, others));
            rows.add(new Transitions.Row(
                    grade,
                    grades,
                    others.getOrDefault(Status.SUSPENDED.id(), 0L),
                    others.getOrDefault(Status.WITHDRAWN.id(), 0L)));
        }
        return new Transitions(methodology, from, end, rows);
    }

    private List<Sql.Row> counted(String query, String methodology, @Nullable EntityKind kind, LocalDate... days) {
        // A plan that is kept for a repeated query would not know how far back the days are.
        Sql.planEachTime(em);
        Conditions scope = new Conditions()
                .and("methodology = ?", methodology)
                .and("entity_id in (select id from entity where kind = ?)", Coded.idOf(kind));
        return Sql.rows(
                em,
                query.formatted(scope.sql()),
                Stream.concat(Stream.of(days), scope.parameters().stream()).toArray());
    }

    /** Adds the columns status, grade and count: under the grade if active, and otherwise under the status. */
    private static void count(Sql.Row row, Map<String, Long> grades, Map<String, Long> others) {
        if (row.text("status").equals(Status.ACTIVE.id())) {
            grades.merge(row.text("grade"), row.number("count"), Long::sum);
        } else {
            others.merge(row.text("status"), row.number("count"), Long::sum);
        }
    }

    private Map<String, Long> zeros(String methodology, LocalDate day) {
        Map<String, Long> grades = new LinkedHashMap<>();
        catalog.scorecard(methodology).edition(day).scale().grades().forEach(grade -> grades.put(grade.id(), 0L));
        return grades;
    }

    private static Stream<Fault> notAfter(String field, LocalDate given, LocalDate latest) {
        Text message = Text.of(
                "Указана дата %s, а допускается не позднее %s.",
                "The date %s was given, but it can be no later than %s.", given, latest);
        return given.isAfter(latest) ? Stream.of(new Fault(field, Codes.OUT_OF_RANGE, message)) : Stream.empty();
    }
}
