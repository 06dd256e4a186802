package org.esgrating.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** The file that the server writes to. Earlier runs may have written to it too; only this run's part is read. */
final class ServerLog {

    private static final int MOST_BYTES_READ = 4 << 20;
    private static final int MOST_ERRORS_SHOWN = 8;

    private final Path path;
    private final long start;

    ServerLog(Path path) throws LaunchException {
        this.path = path;
        try {
            Files.write(path, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            this.start = Files.size(path);
        } catch (IOException e) {
            throw new LaunchException(
                    "Cannot write the log to " + path
                            + ". Set ESG_LOG_FILE to a file in a folder that you can write to.",
                    "Не удаётся записать журнал в " + path
                            + ". Укажите в ESG_LOG_FILE файл в доступной для записи папке.");
        }
    }

    Path path() {
        return path;
    }

    /** Whether Payara has finished deploying, which it calls "ready" even after a failure. */
    boolean showsDeploymentOver() throws IOException {
        return text().lines().anyMatch(line -> line.contains("Payara Micro") && line.contains(" ready in "));
    }

    /** The lines most likely to say why the server failed. */
    List<String> errors() throws IOException {
        return text().lines()
                .filter(line -> line.matches("(\\S+ SEVERE |Caused by: |Error|Unrecognized |Invalid ).*"))
                .distinct()
                .limit(MOST_ERRORS_SHOWN)
                .toList();
    }

    /** Copies the log to a file that outlives the work directory. */
    Path keepCopy() throws IOException {
        Path copy = Files.createTempFile("esg-rating-failure-", ".log");
        try (InputStream in = thisRun();
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
        return copy;
    }

    private String text() throws IOException {
        try (InputStream in = thisRun()) {
            return new String(in.readNBytes(MOST_BYTES_READ), UTF_8);
        }
    }

    private InputStream thisRun() throws IOException {
        return Channels.newInputStream(Files.newByteChannel(path).position(start));
    }
}
