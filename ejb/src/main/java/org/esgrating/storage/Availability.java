package org.esgrating.storage;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Whether the database answers, and is no standby. It is asked at most once a second, over a connection outside the pool, so that
 * requests are turned away at once rather than each waiting for a database that has gone silent.
 */
@ApplicationScoped
public class Availability {

    private static final Logger LOG = Logger.getLogger(Availability.class.getName());
    private static final long FRESH_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final int SECONDS_TO_ANSWER = 3;
    private static final String WRITE_A_MEGABYTE = """
            do $$ begin
                create temporary table room on commit drop as select repeat('x', 1000) from generate_series(1, 1000);
            end $$""";

    private final PGSimpleDataSource source = new ConfiguredSource();
    private final ReentrantLock asking = new ReentrantLock();
    private @Nullable Connection connection;
    private @Nullable Timestamp serverStartedAt;
    private volatile boolean up = true;
    private volatile long downSince;
    private volatile long askedAt = System.nanoTime() - FRESH_NANOS;

    @PostConstruct
    void configure() {
        use(requireNonNull(System.getenv("ESG_DB_URL")));
    }

    void use(String url) {
        source.setUrl(url);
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

    /** False from when a write finds the database's disk full until there is room again. Reads go on meanwhile. */
    public boolean hasRoom() {
        return !Outage.OUT_OF_SPACE.get();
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
            throw Outage.refusalFor(failure).map(RuntimeException.class::cast).orElse(failure);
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

    boolean answers() {
        try {
            if (connection == null || !connection.isValid(SECONDS_TO_ANSWER)) {
                disconnect();
                connection = source.getConnection();
                connection.setNetworkTimeout(Runnable::run, (int) TimeUnit.SECONDS.toMillis(SECONDS_TO_ANSWER));
            }
            try (Statement sql = connection.createStatement()) {
                requireWritable(sql);
                noticeAnotherServer(sql);
                if (!hasRoom()) {
                    lookForRoom(sql);
                }
            }
        } catch (SQLException e) {
            if (up) {
                LOG.warning(() -> "The database is unavailable: " + e.getMessage());
            }
            // The next connection may find another of the URL's hosts.
            disconnect();
            return false;
        }
        if (!up) {
            LOG.info("The database answers again");
        }
        return true;
    }

    /** A standby may lag, so even its reads could give a grade that no longer holds. */
    private static void requireWritable(Statement sql) throws SQLException {
        try (ResultSet found = sql.executeQuery("show transaction_read_only")) {
            if (found.next() && found.getString("transaction_read_only").equals("on")) {
                // Otherwise the pool would keep its connections to this host after another had become the primary.
                AbortableSource.abortAll();
                throw new SQLException("It is read-only, as a standby is");
            }
        }
    }

    /** A primary that fell silent closes nothing, so the pool would wait on it for ever beside the one that took over. */
    private void noticeAnotherServer(Statement sql) throws SQLException {
        try (ResultSet found = sql.executeQuery("select pg_postmaster_start_time() as started_at")) {
            found.next();
            Timestamp startedAt = found.getTimestamp("started_at");
            if (serverStartedAt != null && !serverStartedAt.equals(startedAt)) {
                int aborted = AbortableSource.abortAll();
                LOG.info(() -> "The database has restarted or failed over; connections broken off: " + aborted);
            }
            serverStartedAt = startedAt;
        }
    }

    private static void lookForRoom(Statement sql) {
        try {
            sql.execute(WRITE_A_MEGABYTE);
        } catch (SQLException e) {
            // Any other failure, such as no right to temporary tables, leaves it to the next real write to tell.
            if (Outage.isFullDisk(e)) {
                return;
            }
        }
        Outage.OUT_OF_SPACE.set(false);
        LOG.info("The database's disk has room again");
    }
}
