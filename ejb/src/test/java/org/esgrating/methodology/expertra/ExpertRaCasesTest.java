package org.esgrating.methodology.expertra;

import jakarta.json.JsonObject;
import java.util.List;
import org.esgrating.methodology.Requests;
import org.esgrating.methodology.Results;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExpertRaCasesTest {

    static List<JsonObject> cases() {
        return Requests.cases("expert-ra");
    }

    @ParameterizedTest(name = "case {index}")
    @MethodSource("cases")
    void agreesWithTheWorkedCase(JsonObject workedCase) {
        Results.assertAgrees(new ExpertRaService().method().builtIn(), workedCase);
    }
}
