package org.esgrating.it.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.esgrating.it.servers.LaunchedService;
import org.esgrating.it.servers.Ports;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The launcher as its user meets it: what it prints, and what it leaves behind. */
@Tag("launcher")
class LauncherIT {

    @Test
    void recoversFromAKilledRunAndLeavesNothingAfterSigterm() throws Exception {
        LaunchedService killed = LaunchedService.start("restart", Ports.next(), Map.of());
        killed.awaitReady();
        ProcessHandle launcher = killed.process().tree().get(0);
        ProcessHandle server = launcher.children()
                .filter(child -> child.info().commandLine().orElse("").contains("-javaagent"))
                .findFirst()
                .orElseThrow();
        launcher.destroyForcibly();
        assertThat(server.onExit()).succeedsWithin(Duration.ofMinutes(1));
        assertThat(killed.temporaryFolder()).isDirectoryContaining("glob:**/esg-rating-run-*");
        // The database's library writes a small script outside the launcher's folder, and removes it only on exit.
        File[] leftByTheKill = killed.temporaryFolder()
                .toFile()
                .listFiles((folder, name) -> name.startsWith("detect_linux_distribution_"));

        try (LaunchedService service = LaunchedService.start(killed.folder(), killed.port(), Map.of())) {
            service.awaitReady();
            assertThat(service.process().output()).contains(service.url() + "/api/v1/methodologies/bik/score");
            Http.to(URI.create(service.url() + "/health/ready")).get().expect(200);

            List<ProcessHandle> processes = service.process().tree();
            finishesItsWork(service, () -> processes.get(0).destroy());
            service.process().awaitExit();

            assertThat(processes).hasSizeGreaterThan(1).noneMatch(ProcessHandle::isAlive);
            assertThat(service.temporaryFolder().toFile().listFiles()).containsExactlyInAnyOrder(leftByTheKill);
        }
    }

    /** Holds a request open by sending its last byte only once the node has begun to stop. */
    private static void finishesItsWork(LaunchedService service, Runnable signal) throws Exception {
        String path = "/api/v1/methodologies/bik/score";
        String example = Project.read("examples/bik-region.json").strip();
        byte[] body = example.getBytes(UTF_8);
        try (Socket client = new Socket(InetAddress.getLoopbackAddress(), service.port())) {
            OutputStream out = client.getOutputStream();
            out.write("POST %s HTTP/1.0\r\nContent-Type: application/json\r\nContent-Length: %d\r\n\r\n"
                    .formatted(path, body.length)
                    .getBytes(UTF_8));
            out.write(body, 0, body.length - 1);
            Http.to(URI.create(service.url() + path)).postJson(example).expect(200);

            signal.run();
            service.process()
                    .await(() -> Http.to(URI.create(service.url() + "/health/ready"))
                                    .get()
                                    .status()
                            == 503);
            assertThat(Http.to(URI.create(service.url() + path))
                            .postJson(example)
                            .expect(503)
                            .text())
                    .contains("node-stopping");

            out.write(body, body.length - 1, 1);
            assertThat(new String(client.getInputStream().readAllBytes(), UTF_8))
                    .contains(" 200 OK", "\"grade\":\"A.esg\"")
                    .endsWith("}");
        }
    }

    @Test
    void aBusyPortGetsAPlainMessageInBothLanguages() throws Exception {
        try (ServerSocket taken = new ServerSocket(Ports.next(), 1, InetAddress.getLoopbackAddress());
                LaunchedService service = LaunchedService.start("busy", taken.getLocalPort(), Map.of("LC_ALL", "C"))) {
            assertThat(service.process().awaitExit()).isEqualTo(1);
            assertThat(service.process().output())
                    .contains("Port " + service.port() + " on 127.0.0.1 is already in use", "уже занят")
                    .hasLineCount(2);
        }
    }

    @Test
    void aServerThatCannotStartIsReportedAndItsLogKept() throws Exception {
        try (LaunchedService service =
                LaunchedService.start("broken", Ports.next(), Map.of("ESG_JAVA_OPTS", "-Xmxlots"))) {
            assertThat(service.process().awaitExit()).isEqualTo(1);
            String output = service.process().output();
            assertThat(output)
                    .contains("The application did not start.", "-Xmxlots")
                    .doesNotContain("Ready");
            Path log = Path.of(output.substring(output.lastIndexOf(": ") + 2).strip());
            assertThat(Files.readString(log)).contains("-Xmxlots");
        }
    }
}
