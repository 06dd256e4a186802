package org.esgrating.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.Collections;
import java.util.HexFormat;

/** The folder of the embedded database, held by one launcher at a time. The system drops the lock of a killed one. */
final class DataDirectory implements Closeable {

    private static final String CREATING = "creating";
    private static final long LITTLE_ROOM = 100 << 20;

    private final Path path;
    private final FileChannel lock;

    private DataDirectory(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static DataDirectory open(Path path) throws IOException, LaunchException {
        FileChannel lock;
        try {
            create(path);
            lock = FileChannel.open(path.resolve("launcher.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (FileSystemException e) {
            throw new LaunchException(
                    "Cannot write to the data folder " + path + ". Point ESG_DATA_DIR at a folder of your own.",
                    "Нет прав на запись в папку данных " + path + ". Укажите в ESG_DATA_DIR свою папку.");
        }
        if (Files.exists(clusterIn(path)) && Files.notExists(passwordIn(path))) {
            lock.close();
            throw new LaunchException(
                    "The file " + passwordIn(path) + " is missing. Bring it back from a backup.",
                    "Нет файла " + passwordIn(path) + ". Верните его из резервной копии.");
        }
        if (lock.tryLock() == null) {
            lock.close();
            throw new LaunchException(
                    "Another running service uses the data folder " + path + ". Stop it, or set another ESG_DATA_DIR.",
                    "Папка данных " + path
                            + " занята другим запущенным сервисом. Остановите его или задайте другую ESG_DATA_DIR.");
        }
        return new DataDirectory(path, lock);
    }

    /** Makes the folder, for its owner alone, unless it is there. */
    static Path create(Path path) throws IOException {
        return Files.isDirectory(path) ? path : makePrivate(path);
    }

    private static Path makePrivate(Path folder) throws IOException {
        return Files.setPosixFilePermissions(
                Files.createDirectories(folder), PosixFilePermissions.fromString("rwx------"));
    }

    static Path clusterIn(Path folder) {
        return folder.resolve("postgresql");
    }

    static Path programsIn(Path folder) {
        return folder.resolve("programs");
    }

    static Path passwordIn(Path folder) {
        return folder.resolve("database.password");
    }

    Path path() {
        return path;
    }

    /** The cluster's folder. One whose creation was cut short is removed: it never held any data. */
    Path prepareCluster() throws IOException {
        Path cluster = clusterIn(path);
        if (Files.exists(path.resolve(CREATING)) && Files.exists(cluster)) {
            WorkDirectory.delete(cluster);
        }
        if (Files.notExists(cluster)) {
            Files.writeString(path.resolve(CREATING), "");
        }
        // PostgreSQL refuses a folder that others can read, as a restored copy may be.
        return makePrivate(cluster);
    }

    /**
     * The folder of the programs, closed to other users. The library makes what it unpacks writable by all, so
     * programs that others could have reached are removed, to be unpacked afresh.
     */
    Path preparePrograms() throws IOException {
        Path programs = programsIn(path);
        if (Files.exists(programs)
                && !Collections.disjoint(
                        Files.getPosixFilePermissions(programs), PosixFilePermissions.fromString("-----x--x"))) {
            WorkDirectory.delete(programs);
        }
        return makePrivate(programs);
    }

    /** From now on the cluster may hold data, so the mark must be gone from the disk too. */
    void clusterStarted() throws IOException {
        if (Files.deleteIfExists(path.resolve(CREATING))) {
            try (FileChannel folder = FileChannel.open(path)) {
                folder.force(true);
            }
        }
    }

    Path log() {
        return path.resolve("postgresql.log");
    }

    boolean isNearlyFull() {
        return path.toFile().getUsableSpace() < LITTLE_ROOM;
    }

    /** The file with the database's password, which is generated at the first start. Only its owner can read it. */
    Path passwordFile() throws IOException {
        Path file = passwordIn(path);
        if (!Files.exists(file)) {
            byte[] secret = new byte[24];
            new SecureRandom().nextBytes(secret);
            Path draft = Files.createTempFile(path, "password", null);
            Files.writeString(
                    draft, HexFormat.of().formatHex(secret), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
