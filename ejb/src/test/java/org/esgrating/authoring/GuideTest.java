package org.esgrating.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.esgrating.methodology.Requests;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuideTest {

    @ParameterizedTest
    @ValueSource(strings = {"own-scorecard.md", "own-scorecard.ru.md"})
    void theFileThatTheGuideBuildsIsValidAfterEachStep(String guide) {
        List<String> blocks = Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Checks.read(Requests.projectRoot().resolve("docs/" + guide)))
                .results()
                .map(block -> block.group(1))
                .toList();

        for (int steps = 2; steps <= 4; steps++) {
            assertThat(Checks.edition(String.join("", blocks.subList(0, steps)))
                            .about()
                            .id())
                    .isEqualTo("borrower");
        }
    }
}
