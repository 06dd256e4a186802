package org.esgrating.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.eclipse.persistence.sessions.server.ServerSession;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;

/** Databases that are not as the service would have set them up. */
class UnusualDatabaseTest {

    @AutoClose
    private final TestDatabase database = new TestDatabase();

    private final PGSimpleDataSource plain = (PGSimpleDataSource) database.dataSource();
    private final String address = "127.0.0.1:" + plain.getPortNumbers()[0] + "/" + plain.getDatabaseName();

    @Test
    void aStricterDefaultIsolationIsOverridden() throws SQLException {
        setDefault("default_transaction_isolation = 'repeatable read'");

        assertThat(ask(plain, "show transaction_isolation")).isEqualTo("repeatable read");
        assertThat(ask(source(address), "show transaction_isolation")).isEqualTo("read committed");
    }

    @Test
    void aSilentFirstHostIsPassedOverAndLongStatementsAreNotCutOff() throws IOException, SQLException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
                Connection connection = source("127.0.0.1:" + silent.getLocalPort() + "," + address)
                        .getConnection()) {
            assertThat(connection.isValid(0)).isTrue();
            assertThat(connection.getNetworkTimeout()).isZero();
            assertThat(connection.unwrap(PGConnection.class).getPrepareThreshold())
                    .isPositive();
        }
    }

    @Test
    void aUserInTheUrlIsTakenAndToldThatItHasNoRights() throws SQLException {
        database.execute(
                "create role stranger login; drop schema public cascade; create schema public; grant usage on schema public to public");
        DataSource stranger = source(address + "?user=stranger&password=p%26ss");

        assertThat(ask(stranger, "select current_user")).isEqualTo("stranger");
        assertThatThrownBy(() -> Database.migrate(stranger)).hasMessageContaining("may not create tables");
        database.execute("revoke usage on schema public from public");
        assertThatThrownBy(() -> Database.migrate(stranger)).hasMessageContaining("may not create tables");
    }

    @Test
    void aDatabaseOfALaterVersionIsRefused() {
        Database.migrate(plain);
        database.execute("""
                insert into flyway_schema_history (installed_rank, version, description, type, script, installed_by, execution_time, success)
                values (9999, '9999', 'later', 'SQL', 'V9999__later.sql', 'postgres', 0, true)""");

        assertThatThrownBy(() -> Database.migrate(plain)).hasMessageContaining("A later version of the service");
    }

    @Test
    void aReadOnlyDatabaseCountsAsDown() {
        assertThat(look()).isEqualTo("up with room");
        setDefault("default_transaction_read_only = on");

        assertThat(look()).startsWith("down");
        assertThatThrownBy(() -> Database.migrate(plain)).hasMessageContaining("read-only");
        assertThatThrownBy(() -> database.execute("delete from draft")).matches(Outage::caused);
    }

    @Test
    void connectionsAreBrokenOffOnceAnotherServerAnswers() throws SQLException {
        String startedAt = """
                create or replace function public.pg_postmaster_start_time() returns timestamptz
                language sql return timestamptz '%s'""";
        database.execute(startedAt.formatted("2026-01-01"));
        setDefault("search_path = public, pg_catalog");
        AbortableSource pool = new AbortableSource();
        pool.setUrl("jdbc:postgresql://" + address);
        Availability availability = new Availability();
        availability.use("jdbc:postgresql://" + address);

        try (Connection waiting = pool.getConnection()) {
            assertThat(List.of(availability.answers(), availability.answers())).containsOnly(true);
            assertThat(waiting.isClosed()).isFalse();

            database.execute(startedAt.formatted("2026-02-01"));

            assertThat(availability.answers()).isTrue();
            assertThat(waiting.isClosed()).isTrue();
        } finally {
            availability.disconnect();
        }
    }

    @Test
    void aFullDiskIsReportedUntilAWriteSucceeds() {
        database.execute("""
                create function no_room() returns event_trigger language plpgsql
                    as $$ begin raise 'No space left on device' using errcode = 'disk_full'; end $$;
                create event trigger no_room on ddl_command_start execute function no_room()""");
        assertThatThrownBy(() -> database.execute("create table more ()"))
                .matches(failure -> Outage.refusalFor(failure).isPresent());

        assertThat(look()).isEqualTo("up and full");
        database.execute("drop event trigger no_room");
        assertThat(look()).isEqualTo("up with room");
    }

    @Test
    void aFailedReadIsNotRepeated() {
        assertThat(database.inTransaction(() -> database.entityManager()
                        .unwrap(ServerSession.class)
                        .getLogin()
                        .getQueryRetryAttemptCount()))
                .isZero();
    }

    private String look() {
        Availability availability = new Availability();
        availability.use("jdbc:postgresql://" + address);
        try {
            return (availability.isUp() ? "up" : "down") + (availability.hasRoom() ? " with room" : " and full");
        } finally {
            availability.disconnect();
        }
    }

    private void setDefault(String setting) {
        database.execute("alter database " + plain.getDatabaseName() + " set " + setting);
    }

    private static DataSource source(String hostsAndName) {
        ConfiguredSource source = new ConfiguredSource();
        source.setURL("jdbc:postgresql://" + hostsAndName);
        return source;
    }

    private static String ask(DataSource source, String query) throws SQLException {
        try (Connection connection = source.getConnection();
                ResultSet found = connection.createStatement().executeQuery(query)) {
            found.next();
            return found.getString(1);
        }
    }
}
