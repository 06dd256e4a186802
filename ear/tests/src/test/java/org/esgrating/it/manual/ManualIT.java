package org.esgrating.it.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's pages, and its commands as a reader would paste them. */
class ManualIT {
    /** Each goes on from the tutorial, in the same shell. */
    private static final List<String> GUIDES = List.of("tutorial", "analyst", "bank", "portal");

    private static final Pattern COMMANDS = Pattern.compile("(?s)```bash\n(.*?)```");
    private static final String PRINTS = "# → ";

    @Test
    void aStrangerReadsItInEitherLanguage() {
        assertThat(Http.to("/manual?lang=ru").get().expect(200).text())
                .contains("Руководство", "/manual?page=guides/tutorial");
        assertThat(Http.to("/manual?page=guides/glossary&lang=en")
                        .get()
                        .expect(200)
                        .text())
                .contains("<h1>Glossary</h1>", "<td>base grade")
                .doesNotContain("untranslated");
        assertThat(Http.to("/manual?page=api&lang=ru").get().expect(200).text()).contains("untranslated");
        assertThat(Http.to("/manual?page=nothing&lang=en").get().expect(404).text())
                .contains("The manual has no page");
    }

    @Test
    void bothLanguagesGiveTheSameCommands() {
        for (String guide : GUIDES) {
            assertThat(commands(guide + ".ru")).isNotEmpty().isEqualTo(commands(guide));
        }
    }

    @Test
    void theCommandsPrintWhatTheGuidesSay(@TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(
                "true".equals(System.getenv("CI"))
                        || Stream.of("bash", "curl", "jq").allMatch(ManualIT::isInstalled),
                "The manual's commands need bash, curl and jq on the PATH");
        List<String> lines =
                GUIDES.stream().flatMap(guide -> commands(guide).stream()).toList();
        // The service is shared, so the names and the identifier become this run's own.
        String script = String.join("\n", lines)
                .replace("http://127.0.0.1:8080", Http.baseUrl())
                .replace("PASSWORD", User.ADMIN.password())
                .replace("tutorial-", UUID.randomUUID() + "-")
                .replace("02999000", "06" + ThreadLocalRandom.current().nextInt(100_000, 1_000_000));
        Path output = folder.resolve("output");
        Process shell = new ProcessBuilder(
                        "bash",
                        "-euo",
                        "pipefail",
                        Files.writeString(folder.resolve("script"), script).toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        boolean ended = shell.waitFor(2, TimeUnit.MINUTES);
        shell.destroy();

        assertThat(Files.readAllLines(output))
                .containsExactlyElementsOf(lines.stream()
                        .filter(line -> line.startsWith(PRINTS))
                        .map(line -> line.substring(PRINTS.length()))
                        .toList());
        assertThat(ended).isTrue();
        assertThat(shell.exitValue()).isZero();
    }

    private static List<String> commands(String guide) {
        return COMMANDS.matcher(Project.read("docs/guides/" + guide + ".md"))
                .results()
                .flatMap(block -> block.group(1).lines())
                .toList();
    }

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }
}
