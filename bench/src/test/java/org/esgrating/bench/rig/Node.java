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

/** One service node: a launcher, and the server that it starts. */
public abstract class Node {

    public static final String ADMIN_PASSWORD = "invented-rig-password";

    /** Options for a JVM that is started often and lives briefly. */
    public static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmn200m -XX:MetaspaceSize=300m"
            + " -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

    static final Path LAUNCHER = Path.of(System.getProperty("esg.launcher", "../config/target/esg-rating-launcher.jar"))
            .toAbsolutePath();

    /** The folder with the WAR and Payara Micro that a node runs, unless it is given another. */
    public static final Path HOME =
            Path.of(System.getProperty("esg.home", "../ear/micro/target")).toAbsolutePath();

    final Path folder;
    private final int port;
    private final Map<String, String> variables;
    private @Nullable Process launcher;
    private volatile boolean starting;

    Node(Path folder, int port, Map<String, String> variables) {
        this.folder = folder;
        this.port = port;
        this.variables = variables;
    }

    /** What starts the server, as a child of its own, from the archives in this folder. */
    abstract ProcessBuilder command(Path home) throws IOException;

    abstract boolean isReady();

    abstract boolean opensPortEarly();

    abstract Path logFile();

    /** The process that an operator would send SIGTERM to. */
    abstract ProcessHandle mainProcess(Process launcher);

    /** Starts the node, or starts it again on its old port, and returns at once. */
    public Node start() throws IOException {
        return start(HOME);
    }

    public synchronized Node start(Path home) throws IOException {
        starting = true;
        ProcessBuilder command = command(home);
        Map<String, String> environment = command.environment();
        environment.putAll(variables);
        // All the load comes from one address, and stands for that of many.
        environment.put("ESG_STRANGER_LIMIT", "0");
        environment.put("ESG_WEBHOOK_HOSTS", "http://127.0.0.1:*");
        environment.put("ESG_ADMIN_PASSWORD", ADMIN_PASSWORD);
        launcher = command.redirectErrorStream(true)
                .redirectOutput(consoleFile().toFile())
                .start();
        return this;
    }

    public Node awaitReady() {
        Wait.until(this + " to start", Duration.ofMinutes(10), Duration.ofMillis(500), () -> {
            if (!isRunning()) {
                throw new AssertionError(this + " did not start:\n" + console());
            }
            return isReady();
        });
        starting = false;
        return this;
    }

    /** Whether its port may be open with no application behind it. A balancer must then send it nothing. */
    public boolean isLoading() {
        return starting && opensPortEarly();
    }

    /** Sends SIGTERM, and returns at once. */
    public synchronized void terminate() {
        Signals.send("TERM", Stream.ofNullable(launcher).map(this::mainProcess).toList());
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

    /** A command that inherits none of the settings of a service that the user may be running. */
    static ProcessBuilder withNoSettings(String... words) {
        ProcessBuilder command = new ProcessBuilder(words);
        command.environment().keySet().removeIf(name -> name.startsWith("ESG_"));
        return command;
    }

    String console() {
        return read(consoleFile());
    }

    private boolean isPortFree() {
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return probe.isBound();
        } catch (IOException taken) {
            return false;
        }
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
