package org.esgrating.bench.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One service node: the product's launcher, and the Payara Micro that it starts. */
public final class Node {

    private static final String ADMIN_PASSWORD = "invented-rig-password";
    private static final Path LAUNCHER = Path.of(
                    System.getProperty("esg.launcher", "../config/target/esg-rating-launcher.jar"))
            .toAbsolutePath();

    /** The folder with the WAR and Payara Micro that a node runs, unless it is given another. */
    public static final Path HOME =
            Path.of(System.getProperty("esg.home", "../ear/micro/target")).toAbsolutePath();

    private final Path folder;
    private final int port;
    private final String javaOptions;
    private final Postgres database;
    private @Nullable Process launcher;

    Node(Path folder, int port, String javaOptions, Postgres database) {
        this.folder = folder;
        this.port = port;
        this.javaOptions = javaOptions;
        this.database = database;
    }

    /** Starts the node, or starts it again on its old port, and returns at once. */
    public Node start() throws IOException {
        return start(HOME);
    }

    public synchronized Node start(Path home) throws IOException {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx128m",
                "-Djava.io.tmpdir=" + folder,
                "-Desg.home=" + home,
                "-cp",
                LAUNCHER + ":" + LAUNCHER.resolveSibling("lib") + "/*",
                "org.esgrating.launcher.Launcher");
        Map<String, String> environment = command.environment();
        environment.keySet().removeIf(name -> name.startsWith("ESG_"));
        environment.putAll(database.variables());
        // All the load comes from one address, and stands for that of many.
        environment.put("ESG_STRANGER_LIMIT", "0");
        environment.put("ESG_WEBHOOK_HOSTS", "http://127.0.0.1:*");
        environment.put("ESG_PORT", String.valueOf(port));
        environment.put("ESG_ADMIN_PASSWORD", ADMIN_PASSWORD);
        environment.put("ESG_LOG_FILE", logFile().toString());
        environment.put("ESG_JAVA_OPTS", javaOptions);
        launcher = command.redirectErrorStream(true)
                .redirectOutput(consoleFile().toFile())
                .start();
        return this;
    }

    public Node awaitReady() {
        Wait.until(this + " to start", Duration.ofMinutes(10), () -> {
            String console = read(consoleFile());
            if (!isRunning()) {
                throw new AssertionError(this + " did not start:\n" + console);
            }
            return console.contains("Ready /");
        });
        return this;
    }

    public synchronized boolean isRunning() {
        return launcher != null && launcher.isAlive();
    }

    /** The server's JVM, for a profiler or {@code jcmd}. */
    public synchronized long serverPid() {
        return Stream.ofNullable(launcher)
                .flatMap(Process::children)
                .findFirst()
                .orElseThrow()
                .pid();
    }

    /** Ends the server and its launcher with SIGKILL. */
    public synchronized void kill() {
        if (launcher != null) {
            Signals.kill(Stream.concat(launcher.descendants(), Stream.of(launcher.toHandle()))
                    .toList());
            launcher = null;
            // A JVM's last threads, which hold its sockets, outlive its entry in the list of processes.
            Wait.until("the port of " + this + " to be free", Duration.ofSeconds(30), this::isPortFree);
        }
    }

    /** Holds the server still with SIGSTOP, or lets it go on. */
    public synchronized void freeze(boolean frozen) {
        Signals.send(
                frozen ? "STOP" : "CONT",
                Stream.ofNullable(launcher).flatMap(Process::children).toList());
    }

    public int port() {
        return port;
    }

    /** A client with no account. */
    public Client client() {
        return Client.of("http://127.0.0.1:" + port);
    }

    public Client admin() {
        return client().basic("admin", ADMIN_PASSWORD);
    }

    /** What the server has logged, over all its starts. */
    public String log() {
        return read(logFile());
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }

    private boolean isPortFree() {
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return probe.isBound();
        } catch (IOException taken) {
            return false;
        }
    }

    private Path logFile() {
        return folder.resolve("server.log");
    }

    private Path consoleFile() {
        return folder.resolve("launcher.log");
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
