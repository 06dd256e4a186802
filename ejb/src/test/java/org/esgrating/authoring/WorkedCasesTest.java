package org.esgrating.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.methodology.CaseFiles;
import org.esgrating.methodology.ReleasedEditions;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.scoring.definition.DefinitionText;
import org.esgrating.scoring.scorecard.Edition;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each built-in scorecard's cases, under today's text and under every released one. */
class WorkedCasesTest {

    static Stream<Arguments> cases() {
        return Stream.of(Bik.METHOD, ExpertRa.METHOD, Nkr.METHOD).flatMap(method -> {
            List<Edition> revisions = Stream.concat(
                            Stream.of(method.builtIn()),
                            ReleasedEditions.of(method.id()).stream()
                                    .map(each -> method.read(DefinitionText.of(each.text()))))
                    .toList();
            return CaseFiles.of(method.id()).stream()
                    .map(file -> new WorkedCase(
                            DefinitionText.named(file.getFileName().toString(), Checks.read(file))
                                    .parse()))
                    .map(worked -> arguments(
                            Named.of(method.id() + ": " + worked.name().en(), worked), revisions));
        });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void passes(WorkedCase worked, List<Edition> revisions) {
        assertThat(revisions).hasSizeGreaterThan(1).allSatisfy(worked::run);
    }
}
