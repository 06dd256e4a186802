package org.esgrating.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.esgrating.scoring.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {

    @TempDir
    Path folder;

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    private int run(Language language, String... arguments) {
        return new CheckCommand(new PrintStream(printed, true, StandardCharsets.UTF_8), language)
                .run(List.of(arguments));
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private String output() {
        return printed.toString(StandardCharsets.UTF_8);
    }

    @Test
    void runsTheCases() throws IOException {
        assertThat(run(Language.RU, file("own.yaml", Checks.example("borrower"))))
                .isZero();
        assertThat(output()).contains("ошибок нет", "вопросов: 12", "пример пройден: An incident gives X");
    }

    @Test
    void extendsAnotherFileAndWritesTheWholeText() throws IOException {
        file("first.yaml", Checks.example("borrower"));
        String second = file("second.yaml", "extends: first.yaml\nedition: next\nnodes: {e.waste: {weight: 20}}");
        Path whole = folder.resolve("whole.yaml");

        assertThat(run(Language.EN, second, "--resolved", whole.toString())).isZero();
        assertThat(output()).contains("What differs from borrower/2026:", "  Waste: weight 15 → 20");
        assertThat(Checks.edition(Files.readString(whole)).about().edition()).isEqualTo("next");
        assertThat(run(Language.EN, second, "--resolved", second))
                .as("never over a file")
                .isOne();
    }

    @Test
    void namesTheFileAndLineOfAFault() throws IOException {
        file("life.yaml", "suspension: true\nreview-months: often");
        String main = file("main.yaml", "extends: nkr\nedition: own\nlifecycle: {include: life.yaml}");

        assertThat(run(Language.EN, main)).isOne();
        assertThat(output()).startsWith("life.yaml, line 2: a whole number is needed");
    }

    @Test
    void refusesALoopAMissingFileAndAnEditionThatDropsAGrade() throws IOException {
        file("b.yaml", "extends: a.yaml\nedition: b");

        assertThat(run(Language.EN, file("a.yaml", "extends: b.yaml\nedition: a")))
                .isOne();
        assertThat(run(Language.EN, folder.resolve("none.yaml").toString())).isOne();
        assertThat(run(Language.EN, file("c.yaml", "extends: nkr\nedition: c\ngrades: {ESG-II: null}")))
                .isOne();
        assertThat(run(Language.EN)).isEqualTo(2);
        assertThat(output()).contains("extends itself", "no such file", "Only the scale's edges", "Name a file");
    }
}
