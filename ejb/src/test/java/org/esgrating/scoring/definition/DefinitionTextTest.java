package org.esgrating.scoring.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionTextTest {

    private static DefinitionText join(String main, Map<String, String> files) {
        return DefinitionText.join("main.yaml", main, name -> Optional.ofNullable(files.get(name)));
    }

    @Test
    void aFileStandsForAValueOrAnItem() {
        DefinitionText joined = join(
                "a: {include: a.yaml}\r\nlist:\n  - {include: parts/b.yaml}\n  - {include: c.yaml}\n",
                Map.of(
                        "a.yaml",
                        "x: 1\n\ny: 2",
                        "parts/b.yaml",
                        "id: b\nz: {include: a.yaml}\n",
                        "c.yaml",
                        "# C\nid: c"));

        assertThat(joined.text()).isEqualTo("""
                a:
                  x: 1

                  y: 2
                list:
                  - id: b
                    z:
                      x: 1

                      y: 2
                  -
                    # C
                    id: c
                """);
    }

    @Test
    void aFaultNamesTheFileAndItsOwnLine() {
        YamlNode document = join("a: {include: a.yaml}\nb: two", Map.of("a.yaml", "x: 1\ny: one"))
                .parse();

        assertThatThrownBy(() -> document.get("a").get("y").number()).hasMessageContaining("a.yaml, line 2: a number");
        assertThatThrownBy(() -> document.get("b").number()).hasMessageContaining("main.yaml, line 2: a number");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lost.yaml    | main.yaml, line 1: the file "lost.yaml" is missing
            ../up.yaml   | within the main file's folder
            loop.yaml    | loop.yaml, line 1: the file "main.yaml" includes itself
            wide.yaml    | at most 500 files
            """)
    void refuses(String name, String message) {
        Map<String, String> files = Map.of(
                "../up.yaml", "a: 1",
                "loop.yaml", "a: {include: main.yaml}",
                "wide.yaml", "- {include: leaf.yaml}\n".repeat(500),
                "leaf.yaml", "a: 1");

        assertThatThrownBy(() -> join("a: {include: " + name + "}", files)).hasMessageContaining(message);
    }
}
