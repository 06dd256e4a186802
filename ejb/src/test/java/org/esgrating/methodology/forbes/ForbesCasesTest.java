package org.esgrating.methodology.forbes;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.ranking.Cohorts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ForbesCasesTest {
    static List<JsonObject> cases() {
        return Requests.cases("forbes");
    }

    @ParameterizedTest(name = "case {index}")
    @MethodSource("cases")
    void agreesWithTheWorkedCase(JsonObject workedCase) {
        List<ForbesResult> results = Employers.SERVICE
                .rank(Employers.request(workedCase.getJsonObject("request")), false)
                .results();
        List<JsonObject> expected =
                workedCase.getJsonObject("expected").getJsonArray("results").getValuesAs(JsonObject.class);

        assertThat(results).hasSameSizeAs(expected);
        for (JsonObject each : expected) {
            ForbesResult result = Cohorts.matching(results, each);
            assertThat(result.grade().id()).isEqualTo(each.getString("grade"));
            assertThat(result.baseGrade().id()).isEqualTo(each.getString("baseGrade"));
            assertThat(result.components().keySet()).containsExactly("E", "S", "G");
            result.components()
                    .forEach((id, value) -> assertThat(value)
                            .isEqualByComparingTo(Cohorts.number(each.getJsonObject("components"), id)));
            assertThat(result.trace()).isNull();
        }
    }

    @ParameterizedTest(name = "case {index}")
    @MethodSource("cases")
    void theOrderOfParticipantsChangesNoDigitOfTheWorking(JsonObject workedCase) {
        ForbesRequest request = Employers.request(workedCase.getJsonObject("request"));
        List<ForbesRequest.Participant> shuffled = new ArrayList<>(request.participants());
        Collections.shuffle(shuffled, new Random(4));

        assertThat(Employers.SERVICE.rank(new ForbesRequest(shuffled, request.jury()), true))
                .isEqualTo(Employers.SERVICE.rank(request, true));
    }
}
