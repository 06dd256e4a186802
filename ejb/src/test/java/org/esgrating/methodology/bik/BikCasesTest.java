package org.esgrating.methodology.bik;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.List;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.Results;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole requests about invented subjects: model-computed worked cases, and the examples. */
class BikCasesTest {
    static List<JsonObject> cases() {
        return Requests.cases("bik");
    }

    @ParameterizedTest(name = "case {index}")
    @MethodSource("cases")
    void agreesWithTheWorkedCase(JsonObject workedCase) {
        Results.assertAgrees(Bik.METHOD.builtIn(), workedCase);
    }

    @ParameterizedTest
    @ValueSource(strings = {"industrial", "non-polluting", "office", "financial", "city", "region"})
    void theExampleIsCompleteAndScoresWithNoWarning(String profile) {
        ScoreResult result = Bik.METHOD.builtIn().score(Requests.example("bik-" + profile), Requests.TODAY, true);

        assertThat(result.profile()).isEqualTo(profile);
        assertThat(result.warnings()).isEmpty();
        assertThat(result.missing()).isEmpty();
        assertThat(result.grade().id()).isIn("AA.esg", "A.esg", "BBB.esg");
    }

    @Test
    void theServiceOffersThisMethodology() {
        assertThat(new BikService().method().id()).isEqualTo("bik");
    }
}
