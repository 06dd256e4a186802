package org.esgrating.storage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** A database's rows as a zip file named for its last migration, with one entry a table in the text format of COPY. */
public record Snapshot(Path file) {

    private static final String SEQUENCES = "sequences";

    /** The snapshot, whether or not it exists, for the migration that the database stands at. */
    public static Snapshot of(DataSource source, Path folder) {
        String version = Flyway.configure()
                .dataSource(source)
                .load()
                .info()
                .current()
                .getVersion()
                .getVersion();
        return new Snapshot(folder.resolve("V" + version + ".zip"));
    }

    public void save(DataSource source) throws IOException, SQLException {
        try (Connection connection = source.getConnection();
                ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
            for (String table : tables(connection)) {
                zip.putNextEntry(new ZipEntry(table));
                if (copy.copyOut("copy " + table + " to stdout", zip) == 0) {
                    throw new IllegalStateException("The table " + table + " is empty, so no upgrade of it is tested");
                }
            }
            zip.putNextEntry(new ZipEntry(SEQUENCES));
            copy.copyOut("copy (select sequencename, last_value from pg_sequences) to stdout", zip);
        }
    }

    /** Puts the database back as it was, with Flyway's checksums of that day, and then starts on it as a node does. */
    public void restoreAndUpgrade(DataSource target) throws IOException, SQLException {
        try (Connection connection = target.getConnection();
                Statement sql = connection.createStatement();
                ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            sql.execute("drop schema public cascade; create schema public");
            String version = file.getFileName().toString().replaceAll("^V|\\.zip$", "");
            Flyway.configure().dataSource(target).target(version).load().migrate();
            sql.execute("set session_replication_role = replica; create temp table sequences (name text, last bigint)");
            CopyManager copy = connection.unwrap(PGConnection.class).getCopyAPI();
            for (ZipEntry table = zip.getNextEntry(); table != null; table = zip.getNextEntry()) {
                sql.execute("delete from " + table.getName());
                copy.copyIn("copy " + table.getName() + " from stdin", new ByteArrayInputStream(zip.readAllBytes()));
            }
            sql.execute("select setval(name, last) from sequences where last is not null");
        }
        Database.migrate(target);
    }

    private static List<String> tables(Connection connection) throws SQLException {
        List<String> tables = new ArrayList<>();
        try (Statement sql = connection.createStatement();
                ResultSet found =
                        sql.executeQuery("select tablename from pg_tables where schemaname = 'public' order by 1")) {
            while (found.next()) {
                tables.add(found.getString(1));
            }
        }
        return tables;
    }
}
