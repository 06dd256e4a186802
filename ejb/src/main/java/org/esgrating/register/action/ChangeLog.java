package org.esgrating.register.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;

/**
 * Puts all that a bank follows into one order, each change with the identifiers that it concerns. The caller holds
 * {@link Ledger#lock}, so ids follow the order of commits. The database itself adds each action.
 */
@ApplicationScoped
public class ChangeLog {
    /** The id of the last change, as an SQL expression. */
    public static final String LAST_ID = "(select coalesce(max(id), 0) from register_change)";

    private static final String ADD = """
            with added as (
                insert into register_change (id, kind, entity_id, action_id, methodology, valid_until, recorded_at)
                values (%s + 1, ?, ?, cast(? as bigint), cast(? as text), cast(? as date), cast(? as timestamptz))
                returning id, entity_id)
            insert into change_code select id, %s from added""";

    private static final String OF_RATING = ADD.formatted(LAST_ID, "approved_codes(entity_id)");
    private static final String OF_CODES = ADD.formatted(LAST_ID, "unnest(cast(? as text[]))");

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    BusinessClock clock;

    void expiring(long entity, long latestAction, String methodology, LocalDate validUntil) {
        Sql.update(em, OF_RATING, "expiring", entity, latestAction, methodology, validUntil, clock.now());
    }

    /** Makes a change to who an entity is, and records it for each code that comes to give other ratings by it. */
    public void identity(long entity, long rated, Runnable change) {
        Set<String> before = codes(rated);
        change.run();
        Set<String> after = codes(rated);
        List<String> moved = Stream.concat(before.stream(), after.stream())
                .filter(code -> before.contains(code) != after.contains(code))
                .toList();
        if (!moved.isEmpty()) {
            Sql.update(em, OF_CODES, "borrower-changed", entity, null, null, null, clock.now(), Sql.array(moved));
        }
    }

    private Set<String> codes(long entity) {
        return Sql.rows(em, "select code from approved_codes(?) code", entity).stream()
                .map(row -> row.text("code"))
                .collect(Collectors.toSet());
    }
}
