package org.esgrating.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** PostgreSQL in the data folder: durable, behind a password, on 127.0.0.1, and started again whenever it dies. */
final class EmbeddedDatabase implements Closeable {

    private static final Duration LONGEST_RECOVERY = Duration.ofMinutes(2);
    private static final Duration WATCH_PERIOD = Duration.ofSeconds(1);
    private static final int MOST_CAUSES = 4;

    private final DataDirectory data;
    private final PostgresProcesses processes;
    private final Console console;
    private final BooleanSupplier stopping;
    private final int port;
    private final String password;
    private @Nullable EmbeddedPostgres postgres;
    private boolean closed;
    private long logBeforeBoot;

    private EmbeddedDatabase(DataDirectory data, Console console, BooleanSupplier stopping) throws IOException {
        this.stopping = stopping;
        this.data = data;
        this.processes = new PostgresProcesses(data.path());
        this.console = console;
        this.password = Files.readString(data.passwordFile()).strip();
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            this.port = probe.getLocalPort();
        }
    }

    /** @param stopping tells a start that is still waiting to give up */
    static EmbeddedDatabase start(Path folder, Console console, BooleanSupplier stopping)
            throws IOException, LaunchException {
        EmbeddedDatabase database = new EmbeddedDatabase(DataDirectory.open(folder), console, stopping);
        try {
            database.boot();
        } catch (IOException | IllegalStateException e) {
            database.close();
            throw database.failure(e);
        }
        Thread watch = new Thread(database::watch, "database-watch");
        watch.setDaemon(true);
        watch.start();
        return database;
    }

    DatabaseAddress address() {
        return DatabaseAddress.embedded(port, password);
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        try (data) {
            stop();
        }
    }

    private synchronized void boot() throws IOException {
        stop();
        try (FileChannel opened = new LogFile(data.log(), LogFile.USUAL_LIMIT).open()) {
            logBeforeBoot = opened.size();
        }
        Redirect log = Redirect.appendTo(data.log().toFile());
        EmbeddedPostgres.Builder builder = EmbeddedPostgres.builder()
                .setDataDirectory(data.prepareCluster())
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setOverrideWorkingDirectory(data.preparePrograms().toFile())
                .setPort(port)
                .setPGStartupWait(LONGEST_RECOVERY)
                .setOutputRedirector(log)
                .setErrorRedirector(log)
                // These go to initdb. With the C locale, upper() and ILIKE would pass over Cyrillic.
                .setLocaleConfig("locale-provider", "builtin")
                .setLocaleConfig("builtin-locale", "C.UTF-8")
                .setLocaleConfig("auth", "scram-sha-256")
                .setLocaleConfig("pwfile", data.passwordFile().toString())
                .setLocaleConfig("locale", "C")
                .setConnectConfig("password", password)
                // The library is made for tests, and by default loses commits in a crash.
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "");
        postgres = PostgresStart.await(builder, DataDirectory.clusterIn(data.path()), processes, stopping);
        data.preparePrograms();
        data.clusterStarted();
    }

    /** Why the last start failed, in PostgreSQL's own words if it left any. */
    private synchronized LaunchException failure(Exception e) throws IOException {
        String said = "";
        if (Files.isRegularFile(data.log())) {
            try (InputStream log = Files.newInputStream(data.log())) {
                log.skipNBytes(logBeforeBoot);
                said = new String(log.readAllBytes(), UTF_8)
                        .lines()
                        .filter(line -> line.matches(".*(FATAL|PANIC|DETAIL|initdb: error):.*"))
                        .map(line -> line.replaceFirst("^.*?\\] ", ""))
                        .distinct()
                        .limit(MOST_CAUSES)
                        .collect(Collectors.joining(" "));
            }
        }
        boolean full = data.isNearlyFull();
        boolean foreign = said.contains("incompatible with server");
        return new LaunchException(
                "The embedded database did not start (" + (said.isEmpty() ? e.getMessage() : said) + ")."
                        + (full ? " Its disk is nearly full." : "")
                        + (foreign
                                ? " Another major version of PostgreSQL made this folder; docs/storage.md says how to move its data."
                                : "")
                        + " Its log: " + data.log(),
                "Встроенная база данных не запустилась."
                        + (full ? " На диске почти не осталось места." : "")
                        + (foreign
                                ? " Папка создана другой основной версией PostgreSQL; перенос данных описан в docs/storage.md."
                                : "")
                        + " Журнал: " + data.log());
    }

    /** Stops this launcher's server, or the one that a killed launcher left running on the same folder. */
    private void stop() throws IOException {
        if (postgres != null) {
            postgres.close();
            postgres = null;
        }
        processes.endAll();
    }

    private void watch() {
        try {
            while (keepRunning()) {
                Thread.sleep(WATCH_PERIOD.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean keepRunning() {
        try {
            if (!closed && !stopping.getAsBoolean() && processes.postmaster().isEmpty()) {
                console.say(
                        "The database has stopped; starting it again.",
                        "База данных остановилась и запускается снова.");
                boot();
            }
        } catch (IOException | IllegalStateException e) {
            console.warn("The database did not start / База данных не запустилась: " + data.log());
        }
        return !closed;
    }
}
