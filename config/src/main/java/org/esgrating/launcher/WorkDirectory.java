package org.esgrating.launcher;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.UserPrincipal;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A private temporary folder for what the server unpacks. Its owner holds a file lock, which the system drops when
 * the owner dies; so the next start can tell the folder of a killed run from that of a live one, and remove it.
 */
final class WorkDirectory implements Closeable {

    private static final String PREFIX = "esg-rating-run-";
    private static final String LOCK = "lock";

    private final Path path;
    private final FileChannel lock;

    private WorkDirectory(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static WorkDirectory createIn(Path parent) throws IOException {
        Path path = Files.createTempDirectory(parent, PREFIX).toAbsolutePath();
        removeAbandoned(parent, Files.getOwner(path));
        // The file gets its name only once it is locked, or another start could take it for abandoned.
        Path unlocked = Files.createFile(path.resolve("unlocked"));
        FileChannel lock = FileChannel.open(unlocked, StandardOpenOption.WRITE);
        lock.lock();
        Files.move(unlocked, path.resolve(LOCK));
        return new WorkDirectory(path, lock);
    }

    Path path() {
        return path;
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            delete(path);
        }
    }

    private static void removeAbandoned(Path parent, UserPrincipal user) throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path folder : folders) {
                try {
                    if (Files.isDirectory(folder, NOFOLLOW_LINKS)
                            && Files.getOwner(folder, NOFOLLOW_LINKS).equals(user)) {
                        removeIfUnlocked(folder);
                    }
                } catch (IOException ignored) {
                    // Another run is creating or removing this folder just now.
                }
            }
        }
    }

    private static void removeIfUnlocked(Path folder) throws IOException {
        try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
            if (channel.tryLock() != null) {
                delete(folder);
            }
        }
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path each : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(each);
            }
        }
    }
}
