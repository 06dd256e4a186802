package org.esgrating.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esgrating.it.servers.ChildProcess;
import org.esgrating.it.servers.Ports;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {

    @Test
    void runsOutsideTheCheckoutWithItsExampleAndItsDemonstration(@TempDir Path folder) throws Exception {
        Path archive = Project.file("ear/archive/target/esg-rating.tar");
        assertThat(new ProcessBuilder("tar", "-xf", archive.toString())
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        Path home = folder.resolve("esg-rating");
        int port = Ports.next();
        ProcessBuilder run = new ProcessBuilder("./run", "--demo").directory(home.toFile());
        run.environment().keySet().removeIf(variable -> variable.startsWith("ESG_"));
        run.environment().put("JAVA_HOME", System.getProperty("java.home"));
        run.environment().put("ESG_PORT", String.valueOf(port));
        run.environment().put("ESG_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        try (ChildProcess service = new ChildProcess(run, folder.resolve("run.out"))) {
            service.await(() -> service.output().contains("Ctrl-C"));
            assertThat(service.output()).doesNotContain("Building");
            String grade = Http.to(URI.create("http://127.0.0.1:" + port + "/api/v1/methodologies/bik/score"))
                    .postJson(Files.readString(home.resolve("examples/bik-region.json")))
                    .expect(200)
                    .json()
                    .getString("grade");
            assertThat(grade).isEqualTo("A.esg");
            assertThat(home.resolve("data/postgresql")).isNotEmptyDirectory();

            Matcher printed = Pattern.compile("demo-committee +(\\S+)").matcher(service.output());
            assertThat(printed.find()).as(service.output()).isTrue();
            JsonObject work = Http.to(URI.create("http://127.0.0.1:" + port + "/api/v1/work-list"))
                    .basic("demo-committee", printed.group(1))
                    .get()
                    .expect(200)
                    .json();
            assertThat(work.getJsonArray("proposals")).isNotEmpty();
        }
    }
}
