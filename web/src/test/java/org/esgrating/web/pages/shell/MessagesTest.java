package org.esgrating.web.pages.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ResourceBundle;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esgrating.scoring.Language;
import org.junit.jupiter.api.Test;

class MessagesTest {

    private static final Pattern USE = Pattern.compile("\\bmsg\\.(\\w+)\\.(\\w+)");

    @Test
    void bothLanguagesHaveTheSameKeysAndPlaceholders() throws IOException {
        List<Path> bundles = files("src/main/resources/messages", ".properties");
        assertThat(bundles).isNotEmpty();
        for (Path file : bundles) {
            String area = file.getFileName().toString().replaceFirst("_(ru|en)\\.properties", "");
            ResourceBundle russian = Messages.bundle(area, Language.RU);
            ResourceBundle english = Messages.bundle(area, Language.EN);
            assertThat(english.keySet()).as(area).containsExactlyInAnyOrderElementsOf(russian.keySet());
            for (String key : russian.keySet()) {
                assertThat(english.getString(key).split("%s", -1))
                        .as(area + "." + key)
                        .hasSameSizeAs(russian.getString(key).split("%s", -1));
            }
        }
    }

    @Test
    void everyMessageThatAPageNamesExists() throws IOException {
        for (Path page : files("src/main/webapp", ".xhtml")) {
            USE.matcher(Files.readString(page))
                    .results()
                    .forEach(use -> assertThat(
                                    Messages.bundle(use.group(1), Language.RU).containsKey(use.group(2)))
                            .as(use.group() + " in " + page)
                            .isTrue());
        }
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of(folder))) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
