package org.esgrating.register.watchlist;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Locale;
import org.esgrating.storage.Sql;
import org.jspecify.annotations.Nullable;

/**
 * Finds the changes that concern a watchlist. It walks the changes in question or the watchlist's codes, whichever are
 * fewer, and looks each up by an index. So its cost is bounded by the watchlist, however large the register is.
 */
@ApplicationScoped
public class ChangeSearch {
    private static final String ALL =
            "select id as change_id from register_change where id > ? and id <= ? order by id limit ";

    // "offset 0" and the inner limit keep the planner from choosing another way.
    private static final String BY_CHANGES = """
            select distinct change_id from change_code c where change_id > ? and change_id <= ?
            and exists (select from watchlist_position p where p.watchlist_id = %1$d and p.code = c.code offset 0)
            order by change_id %2$s limit %3$d""";

    private static final String BY_CODES = """
            select distinct change_id from (select distinct code from watchlist_position where watchlist_id = %1$d) p,
            lateral (select change_id from change_code c where c.code = p.code and change_id > ? and change_id <= ?
                     order by change_id %2$s limit %3$d) c
            order by change_id %2$s limit %3$d""";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    /**
     * The ids of the first changes after one id and up to another.
     *
     * @param watchlist null for every change
     */
    public List<Long> first(@Nullable Long watchlist, long after, long through, int most) {
        return ids(watchlist == null ? ALL + most : query(watchlist, through - after, "asc", most), after, through);
    }

    /** The ids of the last changes up to an id, newest first. */
    List<Long> latest(long watchlist, long through, int most) {
        return ids(query(watchlist, through, "desc", most), 0, through);
    }

    private String query(long watchlist, long changes, String order, int most) {
        long positions = Sql.number(em, "select coalesce(max(positions), 0) from watchlist where id = ?", watchlist);
        return String.format(Locale.ROOT, changes <= positions ? BY_CHANGES : BY_CODES, watchlist, order, most);
    }

    private List<Long> ids(String sql, long after, long through) {
        return Sql.rows(em, sql, after, through).stream()
                .map(row -> row.number("change_id"))
                .toList();
    }
}
