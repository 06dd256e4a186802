package org.esgrating.web.pages.manual;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the product to the glossary's last table, and its nouns to their numbers. A definition keeps the words of its
 * own methodology.
 */
class GlossaryTest {
    private static final Path RUSSIAN = Path.of("../docs/guides/glossary.ru.md");
    private static final List<String> TEXTS =
            List.of("../config/src/main", "../ejb/src/main/java", "../web/src/main", "../ws/src/main/java", "../docs");
    // A Russian genitive plural by its ending, or a listed noun, right after a placeholder.
    private static final Pattern FIXED_PLURAL = Pattern.compile("(?U)%(\\d\\$)?s (\\p{IsCyrillic}+(ов|ей|ий)"
            + "|строк|цифр|байт|пар|лет|жалоб|минут|ячеек"
            + "|(answer|byte|character|column|day|digit|file|item|month|point|question|rating|row|vote|year)s"
            + "|entities|entries)\\b");

    @Test
    void noRussianTextUsesAWordThatTheGlossaryReplaces() throws IOException {
        assertThat(found(replacedWords(), ".*(\\.java|_ru\\.properties|\\.ru\\.md)"))
                .isEmpty();
    }

    @Test
    void aCountedNounHasItsFormsInBraces() throws IOException {
        assertThat(found(FIXED_PLURAL, ".*(\\.java|\\.properties)")).isEmpty();
        assertThat(List.of("до %s знаков", "%2$s дней", "%s строк.", "at most %s rows", "%s entities"))
                .allMatch(text -> FIXED_PLURAL.matcher(text).find());
        assertThat(List.of("%s {знак|знака|знаков}", "Строк: %s", "%s {row|rows}", "the entity %s has"))
                .noneMatch(text -> FIXED_PLURAL.matcher(text).find());
    }

    @Test
    void aReplacedWordIsFoundInAnyCaseButNotInsideAnother() throws IOException {
        Pattern replaced = replacedWords();
        assertThat(List.of("по методике", "Базового уровня", "Действует по", "без API-ключа", "об инцидентах"))
                .allMatch(text -> replaced.matcher(text).find());
        assertThat(List.of("методология", "действует после", "действует постоянно", "апгрейд"))
                .noneMatch(text -> replaced.matcher(text).find());
    }

    @Test
    void bothGlossariesPairTheSameTerms() throws IOException {
        assertThat(rows(RUSSIAN, 3).stream().map(row -> row.get(0) + " = " + row.get(1)))
                .hasSizeGreaterThan(40)
                .containsExactlyElementsOf(rows(RUSSIAN.resolveSibling("glossary.md"), 3).stream()
                        .map(row -> row.get(1) + " = " + row.get(0))
                        .toList());
    }

    private static Pattern replacedWords() throws IOException {
        return Pattern.compile(rows(RUSSIAN, 2).stream()
                .flatMap(row -> Stream.of(row.get(1).split(", ")))
                .map(phrase ->
                        Stream.of(phrase.split(" ")).map(GlossaryTest::anyForm).collect(joining("\\s")))
                .collect(joining("|", "(?iU)\\b(?:", ")\\b")));
    }

    private static String anyForm(String word) {
        return word.length() <= 2 ? word : word.replaceFirst("(ень|ый|ий|ая|ее|[аеоь])$", "") + "\\p{L}{0,3}";
    }

    /** The rows of the tables that have so many columns, without their headings. */
    private static List<List<String>> rows(Path glossary, int columns) throws IOException {
        return Files.readAllLines(glossary).stream()
                .filter(line -> line.matches("\\| (\\p{Ll}|API ).*"))
                .map(line -> List.of(line.substring(2, line.length() - 2).split(" \\| ")))
                .filter(row -> row.size() == columns)
                .toList();
    }

    private static List<String> found(Pattern words, String fileNames) throws IOException {
        List<String> found = new ArrayList<>();
        for (String folder : TEXTS) {
            try (Stream<Path> all = Files.walk(Path.of(folder))) {
                for (Path file : all.filter(each -> each.toString().matches(fileNames) && !each.equals(RUSSIAN))
                        .toList()) {
                    words.matcher(Files.readString(file))
                            .results()
                            .forEach(word -> found.add(file.getFileName() + ": " + word.group()));
                }
            }
        }
        return found;
    }
}
