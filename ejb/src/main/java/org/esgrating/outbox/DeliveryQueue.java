package org.esgrating.outbox;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.esgrating.scoring.UserText;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;

/**
 * Takes turns at the rows of a table with the columns {@code id, due_at, lease, failures, last_error}. A node leases a
 * row, and holds no connection while it delivers. If the node dies the lease runs out and another tries again, so
 * delivery is at least once.
 */
@Stateless
@PermitAll
public class DeliveryQueue {
    /** Longer than an attempt takes. */
    public static final Duration LEASE = Duration.ofMinutes(1);

    private static final Duration FIRST_PAUSE = Duration.ofSeconds(5);
    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    BusinessClock clock;

    /** One node's turn at a row, after so many failures in a row. */
    public record Lease(String table, long id, String token, int failures) {}

    /** Leases the row that has been due longest, of those that meet an SQL condition. */
    public Optional<Lease> take(String table, String condition) {
        Instant now = clock.now();
        String token = UUID.randomUUID().toString();
        String sql = "update " + table + " set lease = cast(? as uuid), due_at = cast(? as timestamptz)"
                + " where id = (select id from " + table + " where due_at <= cast(? as timestamptz)"
                + " and " + condition + " order by due_at, id limit 1 for update skip locked) returning id, failures";
        return Sql.first(em, sql, token, now.plus(LEASE), now)
                .map(row -> new Lease(table, row.number("id"), token, (int) row.number("failures")));
    }

    /** Ends a turn that went well. False if the lease has passed to another, and then nothing changes. */
    public boolean succeeded(Lease lease) {
        return release(lease, Duration.ZERO, 0, "");
    }

    /** Ends a turn that failed, and puts the next off. False if the lease has passed to another. */
    public boolean failed(Lease lease, String error) {
        Duration pause = pauseAfter(lease.failures() + 1);
        // Chance keeps what failed together from coming back together.
        Duration spread = pause.plusMillis(ThreadLocalRandom.current().nextLong(pause.toMillis() / 10));
        return release(lease, spread, lease.failures() + 1, UserText.excerpt(error));
    }

    public void remove(Lease lease) {
        Sql.update(em, "delete from " + lease.table() + " where id = ?", lease.id());
    }

    static Duration pauseAfter(int failures) {
        Duration doubled = FIRST_PAUSE.multipliedBy(1L << Math.min(failures - 1, 20));
        return doubled.compareTo(LONGEST_PAUSE) < 0 ? doubled : LONGEST_PAUSE;
    }

    private boolean release(Lease lease, Duration pause, int failures, String error) {
        String sql = "update " + lease.table() + " set lease = null, due_at = cast(? as timestamptz), failures = ?,"
                + " last_error = nullif(?, '') where id = ? and lease = cast(? as uuid) returning id";
        return Sql.first(em, sql, clock.now().plus(pause), failures, error, lease.id(), lease.token())
                .isPresent();
    }
}
