package org.esgrating.launcher;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.Closeable;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** PostgreSQL in the data folder: durable, behind a password, on 127.0.0.1, and started again whenever it dies. */
final class EmbeddedDatabase implements Closeable {

    private static final Duration LONGEST_RECOVERY = Duration.ofMinutes(2);
    private static final Duration WATCH_PERIOD = Duration.ofSeconds(1);
    private static final int SECONDS_TO_STOP = 10;

    private final DataDirectory data;
    private final Console console;
    private final int port;
    private final String password;
    private @Nullable EmbeddedPostgres postgres;
    private boolean closed;

    private EmbeddedDatabase(DataDirectory data, Console console) throws IOException {
        this.data = data;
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

    /** What tells the application where its database is. */
    Map<String, String> variables() {
        return Map.of(
                "ESG_DB_URL", "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
                "ESG_DB_USER", "postgres",
                "ESG_DB_PASSWORD", password);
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
                .setDataDirectory(data.cluster())
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setOverrideWorkingDirectory(data.programs().toFile())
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
    }

    /** Stops this launcher's server, or the one that a killed launcher left running on the same folder. */
    private void stop() throws IOException {
        if (postgres != null) {
            postgres.close();
            postgres = null;
        }
        postmaster().ifPresent(EmbeddedDatabase::end);
        // After a crash its process id may have gone to another program, which PostgreSQL would take for itself.
        Files.deleteIfExists(pidFile());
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
            if (!closed && postmaster().isEmpty()) {
                console.say("The database has stopped; starting it again.", "База данных остановилась и запускается снова.");
                boot();
            }
        } catch (IOException | IllegalStateException e) {
            console.warn("The database did not start / База данных не запустилась: " + data.log());
        }
        return !closed;
    }

    /** The live server of this folder. It is known by its program, since process ids are reused. */
    private Optional<ProcessHandle> postmaster() throws IOException {
        Optional<String> pid;
        try {
            pid = Files.readString(pidFile()).lines().findFirst().filter(line -> line.matches("\\d{1,10}"));
        } catch (NoSuchFileException stopped) {
            return Optional.empty();
        }
        Path programs = Files.createDirectories(data.programs()).toRealPath();
        return pid.map(Long::parseLong)
                .flatMap(ProcessHandle::of)
                .filter(process -> process.info()
                        .command()
                        .filter(command -> Path.of(command).startsWith(programs))
                        .isPresent());
    }

    private Path pidFile() {
        return data.cluster().resolve("postmaster.pid");
    }

    private static void end(ProcessHandle postmaster) {
        postmaster.destroy();
        try {
            postmaster.onExit().get(SECONDS_TO_STOP, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            postmaster.descendants().forEach(ProcessHandle::destroyForcibly);
            postmaster.destroyForcibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
