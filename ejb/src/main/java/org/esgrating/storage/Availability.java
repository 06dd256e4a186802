package org.esgrating.storage;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Whether the database answers. It is asked at most once a second, over a connection outside the pool, so that
 * requests are turned away at once rather than each waiting for a database that has gone silent.
 */
@ApplicationScoped
public class Availability {

    private static final Logger LOG = Logger.getLogger(Availability.class.getName());
    private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int SECONDS_TO_ANSWER = 3;

    private final PGSimpleDataSource source = new PGSimpleDataSource();
    private final ReentrantLock asking = new ReentrantLock();
    private @Nullable Connection connection;
    private volatile boolean up = true;
    private volatile long downSince;
    private volatile long askedAt = System.nanoTime() - FRESH_NANOS;

    @PostConstruct
    void configure() {
        Map<String, String> environment = System.getenv();
        source.setUser(environment.getOrDefault("ESG_DB_USER", "postgres"));
        source.setPassword(environment.get("ESG_DB_PASSWORD"));
        source.setUrl(requireNonNull(environment.get("ESG_DB_URL")));
        source.setLoginTimeout(SECONDS_TO_ANSWER);
        source.setConnectTimeout(SECONDS_TO_ANSWER);
        source.setSocketTimeout(SECONDS_TO_ANSWER);
    }

    public boolean isUp() {
        if (isFresh()) {
            return up;
        }
        // While it is in doubt everyone waits for the answer; once it is down, only the one who asks.
        if (up) {
            asking.lock();
        } else if (!asking.tryLock()) {
            return false;
        }
        try {
            if (!isFresh()) {
                boolean answered = answers();
                askedAt = System.nanoTime();
                downSince = up ? askedAt : downSince;
                up = answered;
            }
            return up;
        } finally {
            asking.unlock();
        }
    }

    /** Whether it is down, and has failed every question over at least so long. */
    boolean isDownFor(Duration time) {
        return !isUp() && askedAt - downSince >= time.toNanos();
    }

    /**
     * Runs work that needs the database.
     *
     * @throws Refusal as unavailable if the database is down, or goes down meanwhile
     */
    public <T> T ask(Supplier<T> work) {
        if (!isUp()) {
            throw Outage.refusal();
        }
        try {
            return work.get();
        } catch (RuntimeException failure) {
            throw Outage.caused(failure) ? Outage.refusal() : failure;
        }
    }

    @PreDestroy
    void disconnect() {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException ignored) {
            // It is being dropped because it may be broken.
        }
        connection = null;
    }

    private boolean isFresh() {
        return System.nanoTime() - askedAt < FRESH_NANOS;
    }

    private boolean answers() {
        try {
            if (connection == null || !connection.isValid(SECONDS_TO_ANSWER)) {
                disconnect();
                connection = source.getConnection();
            }
        } catch (SQLException e) {
            if (up) {
                LOG.warning(() -> "The database is unavailable: " + e.getMessage());
            }
            return false;
        }
        if (!up) {
            LOG.info("The database answers again");
        }
        return true;
    }
}
