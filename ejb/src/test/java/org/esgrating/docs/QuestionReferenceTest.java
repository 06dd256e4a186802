package org.esgrating.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.methodology.forbes.Forbes;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.scoring.scorecard.Edition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the pages under docs/reference equal to what the definitions give. */
class QuestionReferenceTest {

    static Stream<QuestionReference> references() {
        return Stream.concat(
                Stream.of(Bik.METHOD, ExpertRa.METHOD, Nkr.METHOD)
                        .map(ScorecardMethod::builtIn)
                        .map(QuestionReferenceTest::referenceOf),
                Stream.of(new QuestionReference(Forbes.EDITION.about(), Forbes.EDITION::questionnaire)));
    }

    @ParameterizedTest
    @MethodSource("references")
    void thePageIsCurrent(QuestionReference reference) throws IOException {
        Path page = Requests.projectRoot().resolve("docs/reference/" + reference + ".md");
        if (System.getenv("ESG_WRITE_REFERENCE") != null) {
            Files.writeString(page, reference.markdown());
        }
        assertThat(Files.readString(page).replace("\r\n", "\n").equals(reference.markdown()))
                .as("%s is out of date; run this test with ESG_WRITE_REFERENCE=1", page)
                .isTrue();
    }

    private static QuestionReference referenceOf(Edition edition) {
        return new QuestionReference(
                edition.about(), profile -> edition.scorecard(profile).questionnaire());
    }
}
