package org.esgrating.it.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esgrating.it.servers.ChildProcess;
import org.esgrating.it.servers.LaunchedService;
import org.esgrating.it.servers.Ports;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("launcher")
class ArchiveIT {

    // In octal, since this JVM may itself have no locale to pass the word in.
    private static final String CYRILLIC_FOLDER =
            "ESG_DATA_DIR=$(printf '\\320\\264\\320\\260\\320\\275\\320\\275\\321\\213\\320\\265')";

    @Test
    void runsOutsideTheCheckoutWithItsExampleAndItsDemonstration(@TempDir Path folder) throws Exception {
        Path archive = Project.file("ear/archive/target/esg-rating.tar");
        assertThat(new ProcessBuilder("tar", "-xf", archive.toString())
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        Path home = folder.resolve("esg-rating");
        assertThat(home.resolve("bom.cdx.xml")).content().contains("pkg:maven/org.postgresql/postgresql@");
        assertThat(home.resolve("THIRD-PARTY.txt")).content().contains("org.flywaydb:flyway-core", "payara-micro 7.");
        Process version = new ProcessBuilder("./run", "--version")
                .directory(home.toFile())
                .start();
        String named = new String(version.getInputStream().readAllBytes(), UTF_8).strip();
        assertThat(named).matches("ESG Rating Service \\d+\\.\\d+\\.\\d+\\S*");
        assertChecksADefinition(home);
        int port = Ports.next();
        ProcessBuilder run =
                new ProcessBuilder("sh", "-c", CYRILLIC_FOLDER + " exec ./run --demo").directory(home.toFile());
        run.environment().keySet().removeIf(variable -> variable.startsWith("ESG_"));
        run.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // As under cron.
        run.environment().keySet().removeIf(variable -> variable.startsWith("LC_") || variable.equals("LANG"));
        run.environment().put("ESG_PORT", String.valueOf(port));
        run.environment().put("ESG_JAVA_OPTS", LaunchedService.QUICK_START);
        try (ChildProcess service = new ChildProcess(run, folder.resolve("run.out"))) {
            service.await(() -> service.output().contains("Ctrl-C"));
            assertThat(service.output()).doesNotContain("Building");
            String grade = Http.to(URI.create("http://127.0.0.1:" + port + "/api/v1/methodologies/bik/score"))
                    .postJson(Files.readString(home.resolve("examples/bik-region.json")))
                    .expect(200)
                    .json()
                    .getString("grade");
            assertThat(grade).isEqualTo("A.esg");
            assertThat(Http.to(URI.create("http://127.0.0.1:" + port + "/api/v1/methodologies/borrower/score"))
                            .postJson(Files.readString(home.resolve("examples/definitions/borrower-company.json")))
                            .expect(200)
                            .json()
                            .getString("grade"))
                    .as("under the demonstration's own methodology")
                    .isEqualTo("B");
            assertThat(service.output()).contains("данные/server.log");
            assertThat(Http.to(URI.create("http://127.0.0.1:" + port + "/health/ready"))
                            .get()
                            .text())
                    .contains(named.substring(named.lastIndexOf(' ') + 1));

            Matcher printed = Pattern.compile("demo-committee +(\\S+)").matcher(service.output());
            assertThat(printed.find()).as(service.output()).isTrue();
            JsonObject work = Http.to(URI.create("http://127.0.0.1:" + port + "/api/v1/work-list"))
                    .basic("demo-committee", printed.group(1))
                    .get()
                    .expect(200)
                    .json();
            assertThat(work.getJsonArray("proposals")).isNotEmpty();
            JsonObject dossiers = Http.to(URI.create("http://127.0.0.1:" + port + "/api/v1/dossiers"))
                    .basic("demo-committee", printed.group(1))
                    .get()
                    .json();
            assertThat(dossiers.getJsonArray("dossiers").getValuesAs((JsonObject each) -> each.getString("stage")))
                    .contains("open", "invited", "returned", "submitted", "proposed", "approved", "discarded");
        }
    }

    private static void assertChecksADefinition(Path home) throws IOException, InterruptedException {
        Process check = new ProcessBuilder("./run", "--check", "examples/definitions/borrower.yaml")
                .directory(home.toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(check.getInputStream().readAllBytes(), UTF_8)).contains("An incident gives X");
        assertThat(check.waitFor()).isZero();
    }
}
