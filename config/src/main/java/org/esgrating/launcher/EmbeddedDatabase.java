package org.esgrating.launcher;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.Closeable;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** PostgreSQL in the data folder: durable, behind a password, on 127.0.0.1, and started again whenever it dies. */
final class EmbeddedDatabase implements Closeable {

    private static final Duration LONGEST_RECOVERY = Duration.ofMinutes(2);
    private static final Duration WATCH_PERIOD = Duration.ofSeconds(1);

    private final DataDirectory data;
    private final PostgresProcesses processes;
    private final Console console;
    private final int port;
    private final String password;
    private @Nullable EmbeddedPostgres postgres;
    private boolean closed;

    private EmbeddedDatabase(DataDirectory data, Console console) throws IOException {
        this.data = data;
        this.processes = new PostgresProcesses(data.path());
        this.console = console;
        this.password = Files.readString(data.passwordFile()).strip();
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            this.port = probe.getLocalPort();
        }
    }

    static EmbeddedDatabase start(Path folder, Console console) throws IOException, LaunchException {
        EmbeddedDatabase database = new EmbeddedDatabase(DataDirectory.open(folder), console);
        try {
            database.boot();
        } catch (IOException | IllegalStateException e) {
            database.close();
            Path log = database.data.log();
            throw new LaunchException(
                    "The embedded database did not start (" + e.getMessage() + "). Its log: " + log,
                    "Встроенная база данных не запустилась. Журнал: " + log);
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
        Redirect log = Redirect.appendTo(data.log().toFile());
        postgres = EmbeddedPostgres.builder()
                .setDataDirectory(data.prepareCluster())
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setOverrideWorkingDirectory(
                        DataDirectory.programsIn(data.path()).toFile())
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
                .setServerConfig("unix_socket_directories", "")
                .start();
        data.clusterStarted();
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
            if (!closed && processes.postmaster().isEmpty()) {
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
