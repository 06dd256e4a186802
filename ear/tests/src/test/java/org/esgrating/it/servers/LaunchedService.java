package org.esgrating.it.servers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.esgrating.it.support.Project;

/** The WAR on Payara Micro, started by the launcher that {@code ./run} starts, with a folder of its own under target. */
public record LaunchedService(ChildProcess process, Path folder, int port) implements AutoCloseable {

    /** A server under test lives for minutes, so it gains more from starting fast than from running fast. */
    public static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms768m -XX:MetaspaceSize=256m";

    public static LaunchedService start(String name, int port, Map<String, String> environment, String... options)
            throws IOException {
        return start(
                Files.createTempDirectory(Project.file("ear/tests/target"), "micro-" + name + "-"),
                port,
                environment,
                options);
    }

    /** Starts in the folder of an earlier run, to find what that one left. */
    public static LaunchedService start(Path folder, int port, Map<String, String> environment, String... options)
            throws IOException {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("esg.it.java", System.getProperty("java.home")), "bin", "java")
                        .toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                Project.file("config/target/esg-rating-launcher.jar") + File.pathSeparator
                        + Project.file("config/target/lib") + "/*",
                "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")),
                "-Desg.home=" + Project.file("ear/micro/target"),
                "org.esgrating.launcher.Launcher");
        command.command().addAll(List.of(options));
        Map<String, String> variables = command.environment();
        variables.keySet().removeIf(variable -> variable.startsWith("ESG_"));
        variables.put("ESG_PORT", String.valueOf(port));
        variables.put("ESG_DATA_DIR", folder.resolve("data").toString());
        variables.put("ESG_LOG_FILE", folder.resolve("server.log").toString());
        variables.put("ESG_JAVA_OPTS", QUICK_START);
        variables.putAll(environment);
        return new LaunchedService(new ChildProcess(command, folder.resolve("launcher.out")), folder, port);
    }

    public void awaitReady() throws Exception {
        process.await(() -> process.output().contains("Ctrl-C"));
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public Path temporaryFolder() {
        return folder.resolve("tmp");
    }

    @Override
    public void close() {
        process.close();
    }
}
