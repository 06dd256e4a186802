package org.esgrating.bench.rig;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A durable PostgreSQL that, unlike the launcher's, stays down until it is told to start. */
public final class Postgres implements Database {

    private static final String USER = "postgres";
    private static final String PASSWORD_FILE = "database.password";

    private final Path folder;
    private final int port;
    private final String password;

    // The library unpacks its programs once in a JVM, wherever the first database asks.
    private static final Path PROGRAMS =
            Path.of(System.getProperty("java.io.tmpdir"), "esg-rig-programs-" + System.getProperty("user.name"));

    private @Nullable ProcessHandle postmaster;

    Postgres(Path folder, int port) throws IOException {
        this.folder = folder;
        this.port = port;
        Path kept = folder.resolve(PASSWORD_FILE);
        password =
                Files.exists(kept) ? Files.readString(kept) : UUID.randomUUID().toString();
    }

    @Override
    public synchronized void start() throws IOException {
        Path data = folder.resolve("postgresql");
        Path pidFile = data.resolve("postmaster.pid");
        // A killed server's id may still be listed, which a new one would take for a rival.
        Files.deleteIfExists(pidFile);
        Path passwordFile = Files.writeString(folder.resolve(PASSWORD_FILE), password);
        Redirect log = Redirect.appendTo(folder.resolve("postgresql.log").toFile());
        EmbeddedPostgres.Builder builder = EmbeddedPostgres.builder()
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setOverrideWorkingDirectory(PROGRAMS.toFile())
                .setPort(port)
                .setPGStartupWait(Duration.ofMinutes(2))
                .setOutputRedirector(log)
                .setErrorRedirector(log)
                .setConnectConfig("password", password);
        Map.of("locale-provider", "builtin", "builtin-locale", "C.UTF-8", "locale", "C", "auth", "scram-sha-256")
                .forEach(builder::setLocaleConfig);
        builder.setLocaleConfig("pwfile", passwordFile.toString());
        Map.of("fsync", "on", "synchronous_commit", "on", "listen_addresses", "127.0.0.1")
                .forEach(builder::setServerConfig);
        builder.setServerConfig("unix_socket_directories", "");
        // The library holds a lock on this file until its orderly stop, which a killed server never gets.
        Files.deleteIfExists(data.resolve("epg-lock"));
        builder.start();
        postmaster = ProcessHandle.of(Long.parseLong(Files.readAllLines(pidFile).get(0)))
                .orElseThrow();
    }

    @Override
    public synchronized void kill() {
        Signals.killTree(postmaster);
        postmaster = null;
    }

    @Override
    public synchronized void freeze() {
        Signals.freezeTree(postmaster, true);
    }

    @Override
    public synchronized void thaw() {
        Signals.freezeTree(postmaster, false);
    }

    @Override
    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url(port), USER, password);
    }

    public int port() {
        return port;
    }

    /** What tells a node to find it at this port, which is its own or a relay's. */
    public Map<String, String> variables(int at) {
        return Map.of("ESG_DB_URL", url(at), "ESG_DB_USER", USER, "ESG_DB_PASSWORD", password);
    }

    private static String url(int port) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }
}
