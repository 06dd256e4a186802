package org.esgrating.bench.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;

/** A primary with a synchronous standby, from the system's PostgreSQL. Its steps are those of docs/storage.md. */
public final class Cluster implements Database {

    /** The service's user, who is no superuser, and its database. */
    static final String NAME = "esg";

    private static final Path PROGRAMS = Path.of(System.getProperty("esg.postgresql", "/usr/lib/postgresql/15/bin"));
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private record Host(Program program, int port) {}

    private final String password = UUID.randomUUID().toString();
    private final String hosts;
    private Host primary;
    private Host standby;

    public Cluster(Rig rig) throws IOException {
        primary = new Host(rig.program("postgresql-1"), Rig.nextPort());
        standby = new Host(rig.program("postgresql-2"), Rig.nextPort());
        hosts = "127.0.0.1:%d,127.0.0.1:%d".formatted(primary.port(), standby.port());
        Files.writeString(primary.program().file("password"), password);
        primary.program()
                .run(
                        tool("initdb"),
                        "-Ddata",
                        "-Upostgres",
                        "-EUTF8",
                        "--locale=C.UTF-8",
                        "-Ascram-sha-256",
                        "--pwfile=password");
        Files.writeString(
                primary.program().file("data/postgresql.conf"),
                SampleConfig.read("postgresql.conf", Map.of())
                        + "listen_addresses = '127.0.0.1'\nunix_socket_directories = ''\n",
                StandardOpenOption.APPEND);
        start();
        rebuildStandby();
        execute(
                primary,
                "create user %s password '%s'".formatted(NAME, password),
                "create database %s owner %s".formatted(NAME, NAME));
    }

    /** What tells a node about both hosts. */
    public Map<String, String> variables() {
        return variables(hosts);
    }

    @Override
    public void start() throws IOException {
        start(primary);
    }

    @Override
    public void kill() {
        primary.program().kill();
    }

    @Override
    public void freeze() {
        primary.program().freeze(true);
    }

    @Override
    public void thaw() {
        primary.program().freeze(false);
    }

    @Override
    public Connection connect() throws SQLException {
        return connect(primary, NAME);
    }

    public void killStandby() {
        standby.program().kill();
    }

    public void startStandby() throws IOException {
        start(standby);
    }

    /** Lets the primary commit with no standby. */
    public void goOnAlone() {
        execute(primary, "alter system set synchronous_standby_names = ''", "select pg_reload_conf()");
    }

    /** The hosts change places, and the new primary goes on alone. */
    public void promote() {
        Host old = primary;
        primary = standby;
        standby = old;
        execute(primary, "select pg_promote()");
        goOnAlone();
    }

    /** Makes a standby anew from the primary, and returns once commits wait for it. */
    public void rebuildStandby() throws IOException {
        killStandby();
        standby.program().run("rm", "-rf", "data");
        standby.program()
                .run(
                        tool("pg_basebackup"),
                        "--pgdata=data",
                        "--write-recovery-conf",
                        "--checkpoint=fast",
                        "--dbname=host=127.0.0.1 port=%d user=postgres password=%s application_name=esg_standby"
                                .formatted(primary.port(), password));
        startStandby();
        execute(primary, "alter system reset synchronous_standby_names", "select pg_reload_conf()");
        Wait.until("the standby to be synchronous", PATIENCE, () -> succeeds(primary, """
                do $$ begin assert exists (select from pg_stat_replication where sync_state = 'sync'
                and state = 'streaming'); end $$"""));
    }

    public int primaryPort() {
        return primary.port();
    }

    public int standbyPort() {
        return standby.port();
    }

    String password() {
        return password;
    }

    Map<String, String> variables(String at) {
        return Map.of(
                "ESG_DB_URL", "jdbc:postgresql://" + at + "/" + NAME, "ESG_DB_USER", NAME, "ESG_DB_PASSWORD", password);
    }

    private void start(Host host) throws IOException {
        host.program().start(host.port(), tool("postgres"), "-Ddata", "-p" + host.port());
        Wait.until("PostgreSQL to take connections", PATIENCE, () -> succeeds(host, "select"));
    }

    private boolean succeeds(Host host, String statement) {
        try {
            execute(host, statement);
            return true;
        } catch (IllegalStateException notYet) {
            return false;
        }
    }

    private void execute(Host host, String... statements) {
        try (Connection connection = connect(host, "postgres");
                Statement sql = connection.createStatement()) {
            for (String statement : statements) {
                sql.execute(statement);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private Connection connect(Host host, String database) throws SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + host.port() + "/" + database, "postgres", password);
    }

    private static String tool(String name) {
        return PROGRAMS.resolve(name).toString();
    }
}
