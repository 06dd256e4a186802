package org.esgrating.launcher;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/** Starts PostgreSQL and watches it. The library alone waits its full time for a server that has already exited. */
final class PostgresStart {

    private static final int LOOK_MILLIS = 250;
    private static final int LOOKS_WITHOUT_A_PROCESS = 12;

    private PostgresStart() {}

    /** Returns once it accepts connections, however long its recovery takes within the builder's limit. */
    static EmbeddedPostgres await(
            EmbeddedPostgres.Builder builder, Path cluster, PostgresProcesses processes, BooleanSupplier stopping)
            throws IOException {
        // The library makes this file when it has unpacked the programs and is about to run the server.
        Path launched = cluster.resolve("epg-lock");
        Files.deleteIfExists(launched);
        FutureTask<EmbeddedPostgres> start = new FutureTask<>(builder::start);
        Thread starter = new Thread(start, "database-start");
        starter.setDaemon(true);
        starter.start();
        int emptyLooks = 0;
        boolean abandoned = false;
        while (true) {
            try {
                EmbeddedPostgres postgres = start.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
                if (!abandoned) {
                    return postgres;
                }
                postgres.close();
                throw new IOException("the server has exited");
            } catch (TimeoutException stillStarting) {
                if (Files.exists(launched)) {
                    emptyLooks = processes.anyRuns() ? 0 : emptyLooks + 1;
                    if (emptyLooks >= LOOKS_WITHOUT_A_PROCESS || stopping.getAsBoolean()) {
                        abandoned = true;
                        starter.interrupt();
                    }
                }
            } catch (ExecutionException e) {
                throw new IOException(
                        Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException("the start was interrupted", e);
            }
        }
    }
}
