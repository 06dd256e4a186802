package org.esgrating.bench.rig;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A server from the system's packages, such as nginx, in the foreground. It and its tools share a folder and a log. */
final class Program {

    private final Path folder;
    private @Nullable Process server;

    Program(Path folder) {
        this.folder = folder;
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Runs a tool to its end. */
    void run(String... words) throws IOException {
        if (launch(words).onExit().join().exitValue() != 0) {
            throw failure(words[0]);
        }
    }

    /** Starts the server, and returns once it listens on this port. */
    synchronized void start(int port, String... words) throws IOException {
        Process started = launch(words);
        server = started;
        Wait.until(words[0] + " to listen", Duration.ofMinutes(2), () -> !started.isAlive() || listens(port));
        if (!started.isAlive()) {
            throw failure(words[0]);
        }
    }

    /** Signals the main process alone. */
    synchronized void signal(String name) {
        Signals.send(name, Stream.ofNullable(server).map(Process::toHandle).toList());
    }

    synchronized void freeze(boolean frozen) {
        Signals.freezeTree(server == null ? null : server.toHandle(), frozen);
    }

    synchronized void kill() {
        if (server != null) {
            Signals.killTree(server.toHandle());
            server.onExit().join();
            server = null;
        }
    }

    private Process launch(String... words) throws IOException {
        // PostgreSQL and PgBouncer refuse to run as root.
        List<String> command =
                new ArrayList<>(System.getProperty("user.name").equals("root") ? List.of("unshare", "-U") : List.of());
        command.addAll(List.of(words));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(file("output.log").toFile()))
                .start();
    }

    private IOException failure(String name) throws IOException {
        List<String> log = Files.readAllLines(file("output.log"));
        return new IOException(name + " failed:\n"
                + String.join("\n", log.subList(Math.max(0, log.size() - 10), log.size())));
    }

    private static boolean listens(int port) {
        try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return probe.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }
}
