package org.esgrating.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.postgresql.ds.PGSimpleDataSource;

class AbortableSourceTest {

    @Test
    void onlyTheFirstConnectionIsTriedAgain() throws IOException, SQLException {
        AtomicInteger attempts = new AtomicInteger();
        try (TestDatabase database = new TestDatabase();
                ServerSocket rude = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            new Thread(() -> catchThrowable(() -> hangUpOnAll(rude, attempts))).start();
            String unwilling = "jdbc:postgresql://127.0.0.1:" + rude.getLocalPort() + "/esg";
            AbortableSource source = new AbortableSource();
            source.setUrl(unwilling);
            assertThat(catchThrowable(source::getConnection)).matches(Outage::caused);
            assertThat(attempts.getAndSet(0)).isEqualTo(10);

            source.setUrl(database.dataSource().unwrap(PGSimpleDataSource.class).getUrl());
            source.getConnection().close();
            source.setUrl(unwilling);
            assertThat(catchThrowable(source::getConnection)).matches(Outage::caused);
            assertThat(attempts).hasValue(1);
            AbortableSource.abortAll();
        }
    }

    private static void hangUpOnAll(ServerSocket server, AtomicInteger count) throws IOException {
        while (true) {
            try (Socket client = server.accept()) {
                count.incrementAndGet();
            }
        }
    }

    @Test
    void aStatementThatGetsNoAnswerEndsAsAnOutageAndNewConnectionsWork() throws SQLException {
        try (TestDatabase database = new TestDatabase();
                Connection rival = database.dataSource().getConnection()) {
            AbortableSource source = new AbortableSource();
            source.setUrl(database.dataSource().unwrap(PGSimpleDataSource.class).getUrl());
            source.setUser("postgres");
            rival.createStatement().execute("select pg_advisory_lock(1)");
            Connection waiting = source.getConnection();
            CompletableFuture<Throwable> failure = CompletableFuture.supplyAsync(
                    () -> catchThrowable(() -> waiting.createStatement().execute("select pg_advisory_lock(1)")));
            while (!failure.isDone()
                    && !rival.createStatement()
                            .executeQuery("select from pg_locks where not granted")
                            .next()) {
                Thread.onSpinWait();
            }

            assertThat(AbortableSource.abortAll()).isEqualTo(1);

            assertThat(failure).succeedsWithin(Duration.ofSeconds(30)).matches(Outage::caused);
            try (Connection later = source.getConnection()) {
                assertThat(later.isValid(0)).isTrue();
            }
            AbortableSource.abortAll();
        }
    }
}
