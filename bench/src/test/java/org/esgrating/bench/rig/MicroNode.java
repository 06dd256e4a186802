package org.esgrating.bench.rig;

import java.nio.file.Path;
import java.util.Map;

/** The WAR on Payara Micro, under the product's launcher. */
final class MicroNode extends Node {

    private final String javaOptions;

    MicroNode(Path folder, int port, String javaOptions, Map<String, String> variables) {
        super(folder, port, variables);
        this.javaOptions = javaOptions;
    }

    @Override
    ProcessBuilder command(Path home) {
        ProcessBuilder command = withNoSettings(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx128m",
                "-Djava.io.tmpdir=" + folder,
                "-Desg.home=" + home,
                "-cp",
                LAUNCHER + ":" + LAUNCHER.resolveSibling("lib") + "/*",
                "org.esgrating.launcher.Launcher");
        command.environment().put("ESG_PORT", String.valueOf(port()));
        command.environment().put("ESG_LOG_FILE", logFile().toString());
        command.environment().put("ESG_JAVA_OPTS", javaOptions);
        return command;
    }

    @Override
    boolean isReady() {
        return console().contains("Ready /");
    }

    @Override
    boolean opensPortEarly() {
        return false;
    }

    @Override
    Path logFile() {
        return folder.resolve("server.log");
    }

    @Override
    ProcessHandle mainProcess(Process launcher) {
        return launcher.toHandle();
    }
}
