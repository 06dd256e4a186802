package org.esgrating.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Copies the server's output to a file, and notes what the launcher needs to know of it. */
final class ServerLog {

    private static final int MOST_ERRORS_SHOWN = 8;
    private static final int MILLIS_TO_FINISH = 1000;
    private static final Pattern ERROR = Pattern.compile("(\\S+ SEVERE |Caused by: |Error|Unrecognized |Invalid ).*");
    private static final String PLAIN_CAUSE = "The database cannot be used: ";

    private final LogFile file;
    private final Set<String> errors = new CopyOnWriteArraySet<>();
    private FileChannel out;
    private @Nullable Thread copier;
    private volatile @Nullable String plainCause;
    private volatile boolean deploymentOver;

    ServerLog(LogFile file) throws IOException {
        this.file = file;
        this.out = file.open();
    }

    /** The operator's own file, which the operator rotates, or else a bounded one in the data folder. */
    static ServerLog open(Settings settings) throws LaunchException, IOException {
        if (settings.logFile().isPresent()) {
            Path path = settings.logFile().get();
            try {
                return new ServerLog(new LogFile(path, Long.MAX_VALUE));
            } catch (IOException e) {
                throw new LaunchException(
                        "Cannot write the log to " + path
                                + ". Set ESG_LOG_FILE to a file in a folder that you can write to.",
                        "Не удаётся записать журнал в " + path
                                + ". Укажите в ESG_LOG_FILE файл в доступной для записи папке.");
            }
        }
        // Nodes of an outside database may share one folder, or have none that they can write to.
        String name = settings.outsideDatabase().isPresent()
                ? "server-" + settings.endpoint().port() + ".log"
                : "server.log";
        try {
            return new ServerLog(
                    new LogFile(DataDirectory.create(settings.dataDirectory()).resolve(name), LogFile.USUAL_LIMIT));
        } catch (FileSystemException e) {
            return new ServerLog(new LogFile(Files.createTempFile("esg-rating-", ".log"), LogFile.USUAL_LIMIT));
        }
    }

    Path path() {
        return file.path();
    }

    /** Copies the output, on a thread of its own, until it ends. */
    void follow(InputStream output) {
        copier = new Thread(
                () -> new BufferedReader(new InputStreamReader(output, UTF_8))
                        .lines()
                        .forEach(this::add),
                "server-log");
        copier.setDaemon(true);
        copier.start();
    }

    /** Gives the last lines of a server that has ended the time to arrive. */
    void awaitEnd() throws InterruptedException {
        if (copier != null) {
            copier.join(MILLIS_TO_FINISH);
        }
    }

    /** Whether Payara has finished deploying, which it calls "ready" even after a failure. */
    boolean showsDeploymentOver() {
        return deploymentOver;
    }

    /** Whether the application has said why it will not start. */
    boolean showsRefusalToStart() {
        return plainCause != null;
    }

    /** The lines most likely to say why the server failed. */
    List<String> errors() {
        String cause = plainCause;
        return cause == null ? List.copyOf(errors) : List.of(cause);
    }

    void add(String line) {
        try {
            if (out.size() >= file.mostBytes()) {
                FileChannel full = out;
                out = file.open();
                full.close();
            }
            out.write(ByteBuffer.wrap((line + "\n").getBytes(UTF_8)));
        } catch (IOException ignored) {
            // On a full disk the line is lost. The server must not be left waiting to write it.
        }
        if (ERROR.matcher(line).matches()) {
            if (!deploymentOver && line.contains(PLAIN_CAUSE)) {
                plainCause = line.substring(line.indexOf(PLAIN_CAUSE));
            } else if (errors.size() < MOST_ERRORS_SHOWN) {
                errors.add(line);
            }
        } else if (line.contains("Payara Micro") && line.contains(" ready in ")) {
            deploymentOver = true;
        }
    }
}
