package org.esgrating.storage;

import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.transaction.xa.XAException;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** Tells a database that cannot be reached from a statement that is wrong. */
public final class Outage {

    private static final Logger LOG = Logger.getLogger(Outage.class.getName());

    // Connection failures, a server that is stopping or starting, exhausted resources such as disk or connections,
    // a write to a standby, and a transaction that lost to another. A repeat of the request may succeed after each.
    private static final Pattern SQL_STATES = Pattern.compile("(08|57P|53).*|25006|40001|40P01");
    private static final String DISK_FULL = "53100";
    // The server's pool reports that it has no connection to give with no SQL state.
    private static final Set<String> POOL_FAILURES = Set.of(
            "jakarta.resource.spi.ResourceAllocationException",
            "com.sun.appserv.connectors.internal.api.PoolingException");
    private static final int SECONDS_TO_WAIT = 5;
    private static final int LONGEST_CHAIN = 20;

    private static final long NANOS_BETWEEN_LINES = TimeUnit.SECONDS.toNanos(5);
    private static final AtomicLong LOGGED_AT = new AtomicLong(System.nanoTime() - NANOS_BETWEEN_LINES);

    /** Set when a write finds the disk full. {@link Availability} clears it once there is room again. */
    static final AtomicBoolean OUT_OF_SPACE = new AtomicBoolean();

    private Outage() {}

    /** Whether an outage is among the causes of a failure. */
    public static boolean caused(Throwable failure) {
        return causes(failure).anyMatch(Outage::is);
    }

    /** The refusal for a failure that an outage caused. The caller is told no cause, so the log is, every few seconds. */
    public static Optional<Refusal> refusalFor(Throwable failure) {
        return causes(failure)
                .filter(Outage::is)
                .reduce((outer, inner) -> inner)
                .map(cause -> {
                    if (isFullDisk(cause)) {
                        OUT_OF_SPACE.set(true);
                    }
                    long last = LOGGED_AT.get();
                    long now = System.nanoTime();
                    if (now - last >= NANOS_BETWEEN_LINES && LOGGED_AT.compareAndSet(last, now)) {
                        // Later lines of the message may quote users' values.
                        LOG.warning(() -> "The database failed a request: "
                                + cause.toString().lines().findFirst().orElse(""));
                    }
                    return refusal();
                });
    }

    static boolean isFullDisk(Throwable cause) {
        return cause instanceof SQLException sql && DISK_FULL.equals(sql.getSQLState());
    }

    public static Refusal refusal() {
        return new Refusal(
                        Refusal.Kind.UNAVAILABLE,
                        "request",
                        "database-unavailable",
                        new Text(
                                "База данных сейчас недоступна. Повторите запрос позже; если он изменяет данные, передайте тот же ключ идемпотентности.",
                                "The database is unavailable. Repeat the request later. If it changes data, send the same idempotency key."))
                .retryAfter(SECONDS_TO_WAIT);
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(LONGEST_CHAIN);
    }

    private static boolean is(Throwable failure) {
        // A commit or a rollback that got no answer comes as an XAException, from which the server drops the cause.
        return failure instanceof XAException
                || POOL_FAILURES.contains(failure.getClass().getName())
                || (failure instanceof SQLException sql
                        && SQL_STATES.matcher(String.valueOf(sql.getSQLState())).matches());
    }
}
