package org.esgrating.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** A file that is appended to, and moved aside as {@code .1}, {@code .2} and so on when it has grown to its limit. */
record LogFile(Path path, long mostBytes) {

    static final long USUAL_LIMIT = 10 << 20;

    private static final int OLDER_FILES = 4;

    /** Moves it aside if it is full, and opens it. A new one can be read by its owner alone, since it names accounts. */
    FileChannel open() throws IOException {
        if (Files.exists(path) && Files.size(path) >= mostBytes) {
            for (int age = OLDER_FILES; age > 0; age--) {
                if (Files.exists(aged(age - 1))) {
                    Files.move(aged(age - 1), aged(age), StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
        return FileChannel.open(
                path,
                Set.of(StandardOpenOption.CREATE, StandardOpenOption.APPEND),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }

    private Path aged(int age) {
        return age == 0 ? path : Path.of(path + "." + age);
    }
}
