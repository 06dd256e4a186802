package org.esgrating.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.postgresql.ds.PGSimpleDataSource;

class AbortableSourceTest {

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
