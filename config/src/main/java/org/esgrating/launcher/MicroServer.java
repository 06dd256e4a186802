package org.esgrating.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Payara Micro as a child process, with all its files in the work directory. */
final class MicroServer implements Closeable {

    /** Where, in the work directory, the application leaves a password that it has generated. */
    static final String ADMIN_PASSWORD_FILE = "admin-password.txt";

    /** The application gives its requests 25 seconds to finish. */
    private static final int SECONDS_TO_STOP = 30;

    private static final int FIRST_JAVA_OF_MICRO_7 = 21;

    /** A JVM's exit status after SIGHUP, SIGINT and SIGTERM. Ctrl-C reaches the server as well as the launcher. */
    private static final Set<Integer> STOPPED_BY_SIGNAL = Set.of(129, 130, 143);

    private final Process process;
    private final ServerLog log;

    private MicroServer(Process process, ServerLog log) {
        this.process = process;
        this.log = log;
        log.follow(process.getInputStream());
    }

    /** Whether this Java is too old for Payara Micro 7, the line that still gets security fixes. */
    static boolean needsMicro6() {
        return Runtime.version().feature() < FIRST_JAVA_OF_MICRO_7;
    }

    static MicroServer start(Path home, Settings settings, Map<String, String> variables, Path work, ServerLog log)
            throws IOException {
        Path preboot = Files.writeString(
                work.resolve("preboot.txt"),
                resource("preboot.txt")
                        .replace("@HOST@", settings.endpoint().address().getHostAddress())
                        .replace("@PORT@", String.valueOf(settings.endpoint().port())));
        Path postdeploy = Files.writeString(work.resolve("postdeploy.txt"), resource("postdeploy.txt"));
        Path logging = Files.writeString(work.resolve("logging.properties"), resource("logging.properties"));

        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-javaagent:" + launcherJar());
        command.add("-Dfile.encoding=UTF-8");
        command.add("-Djava.io.tmpdir=" + work);
        // Metro's JMX monitoring needs classes that Micro lacks, and would fail the deployment.
        command.add("-Dcom.sun.xml.ws.monitoring.endpoint=false");
        // Payara's default H2 pool opens a port at first use.
        command.add("-Dh2.bindAddress=127.0.0.1");
        command.add("-Desg.admin.password.file=" + work.resolve(ADMIN_PASSWORD_FILE));
        command.addAll(settings.javaOptions());
        command.addAll(List.of(
                "-jar",
                home.resolve(needsMicro6() ? "payara-micro.jar" : "payara-micro-7.jar")
                        .toString()));
        // Not --nocluster: it overrides --nohazelcast and opens a port on every address.
        command.addAll(List.of("--nohazelcast", "--disablephonehome"));
        // Not --port: it opens the port before the application is there, and a caller would take the 404 for an answer.
        command.addAll(List.of("--postdeploycommandfile", postdeploy.toString()));
        command.addAll(List.of("--prebootcommandfile", preboot.toString(), "--logproperties", logging.toString()));
        command.addAll(List.of("--deploy", home.resolve("esg-rating.war").toString(), "--contextroot", "/"));
        ProcessBuilder server = new ProcessBuilder(command);
        server.environment().putAll(variables);
        return new MicroServer(server.redirectErrorStream(true).start(), log);
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Waits until the server exits, and says whether somebody asked it to. */
    boolean awaitRequestedStop() throws InterruptedException {
        return STOPPED_BY_SIGNAL.contains(process.waitFor());
    }

    @Override
    public void close() {
        // Not Process.destroy, which closes the pipe of the log too.
        process.toHandle().destroy();
        try {
            if (!process.waitFor(SECONDS_TO_STOP, TimeUnit.SECONDS)) {
                process.destroyForcibly().waitFor();
            }
            log.awaitEnd();
        } catch (InterruptedException e) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
        }
    }

    private static Path launcherJar() {
        return Path.of(URI.create(LauncherWatch.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(MicroServer.class.getResourceAsStream("/payara-micro/" + name))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
