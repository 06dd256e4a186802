package org.esgrating.storage;

import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.transaction.xa.XAException;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** Tells a database that cannot be reached from a statement that is wrong. */
public final class Outage {

    // Connection failures, a server that is stopping or starting, and exhausted resources such as disk or connections.
    private static final Pattern SQL_STATES = Pattern.compile("(08|57P|53).*");
    // The server's pool reports that it has no connection to give with no SQL state.
    private static final Set<String> POOL_FAILURES = Set.of(
            "jakarta.resource.spi.ResourceAllocationException",
            "com.sun.appserv.connectors.internal.api.PoolingException");
    private static final int SECONDS_TO_WAIT = 5;
    private static final int LONGEST_CHAIN = 20;

    private Outage() {}

    /** Whether an outage is among the causes of a failure. */
    public static boolean caused(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(LONGEST_CHAIN)
                .anyMatch(Outage::is);
    }

    public static Refusal refusal() {
        return new Refusal(
                        Refusal.Kind.UNAVAILABLE,
                        "request",
                        "database-unavailable",
                        new Text(
                                "База данных сейчас недоступна. Повторите запрос позже; запись — с тем же ключом идемпотентности.",
                                "The database is unavailable. Repeat the request later; a write, with the same idempotency key."))
                .retryAfter(SECONDS_TO_WAIT);
    }

    private static boolean is(Throwable failure) {
        // A commit or a rollback that got no answer comes as an XAException, from which the server drops the cause.
        return failure instanceof XAException
                || POOL_FAILURES.contains(failure.getClass().getName())
                || (failure instanceof SQLException sql
                        && SQL_STATES.matcher(String.valueOf(sql.getSQLState())).matches());
    }
}
