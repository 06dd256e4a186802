package org.esgrating.register.listing;

import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.RatingSql;
import org.esgrating.storage.Conditions;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/**
 * Finds a page of ratings. Indexes give the candidates in their order, and the rest of the filter is tried on each until
 * the page is full or so many have been tried. So a page costs the same however long the register is.
 */
record RatingScan(RatingFilter filter, LocalDate day, boolean past, int mostTried) {
    // Without "offset 0" the planner may work out every rating's state before it looks at any.
    private static final String STATE_ON =
            "select * from ratings_on(cast(? as date)) s where s.entity_id = c.entity_id and s.methodology = c.methodology offset 0";

    /** @param next null if there are no more */
    record Found(List<PublishedRating> ratings, @Nullable Cursor next) {}

    Found after(EntityManager em, Cursor start, int size) {
        // A plan that is kept for a repeated query would not know how rare a filter's value is.
        Sql.planEachTime(em);
        Conditions indexed = filter.scope()
                .conditions()
                .and("(r.entity_id, r.methodology) > (cast(? as bigint), ?)", start.entityId(), start.methodology())
                .and("e.id >= cast(? as bigint)", start.entityId())
                .and("r.grade = ?", past ? null : filter.grade());
        String candidates = "select r.entity_id, r.methodology from rating r join entity e on e.id = r.entity_id where "
                + indexed.sql() + " order by r.entity_id, r.methodology";
        Conditions rest = new Conditions()
                .and(Objects.requireNonNullElse(filter.status(), StatusFilter.CURRENT)
                        .condition())
                .and("status = 'active' and grade = ?", filter.grade())
                .and("valid_until <= cast(? as date)", filter.expiresBy())
                .and(
                        "exists (select from (" + STATE_ON + ") was where was.status = 'active' and was.grade = ?)",
                        filter.wasOn(),
                        filter.wasGrade());
        String sql = "select c.entity_id, c.methodology, action_id, action_date, " + RatingSql.STATE
                + " from (" + candidates + " limit " + mostTried + ") c, lateral (" + STATE_ON + ") state where "
                + rest.sql()
                + " order by c.entity_id, c.methodology limit " + (size + 1);
        List<String> parameters = new ArrayList<>(indexed.parameters());
        parameters.add(day.toString());
        parameters.addAll(rest.parameters());
        List<Sql.Row> rows = Sql.rows(em, sql, parameters.toArray());
        List<PublishedRating> ratings =
                rows.stream().limit(size).map(this::rating).toList();
        if (rows.size() > size) {
            return new Found(ratings, Cursor.of(rows.get(size - 1)));
        }
        // The last candidate that was tried, and the first that was not.
        List<Sql.Row> edge = Sql.rows(
                em,
                candidates + " limit 2 offset " + (mostTried - 1),
                indexed.parameters().toArray());
        return new Found(ratings, edge.size() < 2 ? null : Cursor.of(edge.get(0)));
    }

    private PublishedRating rating(Sql.Row row) {
        return new PublishedRating(
                row.number("entity_id"),
                row.text("methodology"),
                day,
                RatingSql.state(row),
                row.number("action_id"),
                row.date("action_date"));
    }
}
