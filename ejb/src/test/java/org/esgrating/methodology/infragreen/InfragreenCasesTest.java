package org.esgrating.methodology.infragreen;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.List;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.ranking.Cohorts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InfragreenCasesTest {
    static List<JsonObject> cases() {
        return Requests.cases("infragreen");
    }

    @ParameterizedTest(name = "case {index}")
    @MethodSource("cases")
    void agreesWithTheWorkedCase(JsonObject workedCase) {
        List<InfragreenResult> results = Lists.SERVICE
                .rank(Lists.request(workedCase.getJsonObject("request")), false)
                .results();
        List<JsonObject> expected =
                workedCase.getJsonObject("expected").getJsonArray("results").getValuesAs(JsonObject.class);

        assertThat(results).hasSameSizeAs(expected);
        for (JsonObject each : expected) {
            InfragreenResult result = Cohorts.matching(results, each);
            assertThat(result.citations()).isEqualTo(each.getInt("citations"));
            assertThat(result.citationRank()).isEqualTo(Cohorts.rank(each, "citationRank"));
            assertThat(result.trace()).isNull();
        }
    }
}
