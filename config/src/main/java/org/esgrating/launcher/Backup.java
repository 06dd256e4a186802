package org.esgrating.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Copies the embedded database into a new data folder while it runs. The embedded PostgreSQL has no pg_dump, so this
 * is its low-level base backup: the files as they change, then the log that makes them consistent at the next start.
 */
final class Backup {

    private static final String LOG = "pg_wal";
    private static final String SLOTS = "pg_replslot";
    private static final Set<String> OF_A_LIVE_SERVER = Set.of("postmaster.pid", "postmaster.opts", "epg-lock");

    private Backup() {}

    /** The target gets its name only once it is whole. */
    static void make(Path folder, Path target, Running running, Console console) throws IOException, LaunchException {
        if (!Files.exists(DataDirectory.clusterIn(folder))) {
            throw new LaunchException(
                    "There is no database in " + folder + ". Set ESG_DATA_DIR as for the service.",
                    "В папке " + folder + " нет базы данных. Задайте ту же ESG_DATA_DIR, что и для сервиса.");
        }
        Path parent = Files.createDirectories(Objects.requireNonNullElse(target.getParent(), target));
        if (Files.exists(target) || parent.toRealPath().startsWith(folder.toRealPath())) {
            throw new LaunchException(
                    "Cannot back up into " + target + ". Name a new folder outside the data folder.",
                    "Нельзя сохранить копию в " + target + ". Укажите новую папку вне папки данных.");
        }
        Optional<Integer> port = new PostgresProcesses(folder).port();
        DatabaseAddress database = port.isPresent()
                ? DatabaseAddress.embedded(
                        port.get(),
                        Files.readString(DataDirectory.passwordIn(folder)).strip())
                : running.start(() -> EmbeddedDatabase.start(folder, console, running::isStopping))
                        .address();
        Path draft = Files.createTempDirectory(parent, "unfinished-backup-");
        try (Connection connection = database.connect();
                Statement sql = connection.createStatement()) {
            copyCluster(sql, DataDirectory.clusterIn(folder), DataDirectory.clusterIn(draft));
            Files.copy(DataDirectory.passwordIn(folder), DataDirectory.passwordIn(draft));
            flush(draft);
            Files.move(draft, target);
        } catch (SQLException | IOException e) {
            WorkDirectory.delete(draft);
            throw new LaunchException("The backup failed: " + e, "Не удалось создать резервную копию: " + e);
        }
        console.say("The backup is in " + target, "Резервная копия сохранена в " + target);
    }

    private static void copyCluster(Statement sql, Path from, Path to) throws SQLException, IOException {
        // The slot keeps the log from being recycled until this connection ends.
        sql.execute("select pg_create_physical_replication_slot('backup_' || pg_backend_pid(), true, true)");
        sql.execute("select pg_backup_start('esg-rating', true)");
        copy(from, to, Set.of(from.resolve(LOG), from.resolve(SLOTS)));
        try (ResultSet stopped = sql.executeQuery("select labelfile from pg_backup_stop(false)")) {
            stopped.next();
            Files.writeString(to.resolve("backup_label"), stopped.getString(1));
        }
        copy(from.resolve(LOG), to.resolve(LOG), Set.of());
    }

    private static void copy(Path from, Path to, Set<Path> leftEmpty) throws IOException {
        List<Path> entries = List.of();
        try {
            if (Files.isDirectory(from)) {
                Files.createDirectories(to);
                try (Stream<Path> listing = Files.list(from)) {
                    entries = leftEmpty.contains(from) ? entries : listing.toList();
                }
            } else if (!OF_A_LIVE_SERVER.contains(String.valueOf(from.getFileName()))) {
                Files.copy(from, to);
            }
        } catch (NoSuchFileException ignored) {
            // The server has dropped it meanwhile, and the log says so.
        }
        for (Path entry : entries) {
            copy(entry, to.resolve(from.relativize(entry)), leftEmpty);
        }
    }

    private static void flush(Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path each : tree.toList()) {
                try (FileChannel channel = FileChannel.open(each)) {
                    channel.force(true);
                }
            }
        }
    }
}
