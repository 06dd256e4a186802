package org.esgrating.it.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapReply;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

/** Every worked case, over REST and both versions of SOAP. */
class WorkedCasesIT {

    private static final String CASES = "org.esgrating.it.scoring.Subjects#workedCases";

    @ParameterizedTest(name = "{0}")
    @MethodSource(CASES)
    void agreesOverRest(String name, String methodology, JsonObject request, JsonObject expected) {
        JsonObject result = Http.to("/api/v1/methodologies/" + methodology + "/score")
                .postJson(request.toString())
                .expect(200)
                .json();

        assertAgrees(expected, path -> {
            JsonValue value = result.getValue("/" + path);
            return value instanceof JsonString text ? text.getString() : value.toString();
        });
        JsonObject root = result.getJsonObject("trace").getJsonObject("score");
        assertThat(root.get("contribution")).isEqualTo(result.get("score"));
        assertAddsUp(root);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource(CASES)
    void agreesOverSoap(String name, String methodology, JsonObject request, JsonObject expected) {
        for (Soap version : Soap.values()) {
            SoapReply reply =
                    version.call(Soap.scoreRequest(methodology, request)).ok();

            assertAgrees(expected, path -> reply.text("result/" + path));
            assertThat(reply.text("result/trace/score/contribution")).isEqualTo(reply.text("result/score"));
            assertAddsUp(reply.all("result/trace/score").get(0));
        }
    }

    private static void assertAgrees(JsonObject expected, UnaryOperator<String> actual) {
        assertThat(actual.apply("grade")).isEqualTo(expected.getString("grade"));
        assertThat(actual.apply("baseGrade")).isEqualTo(expected.getString("baseGrade"));
        assertThat(new BigDecimal(actual.apply("score")))
                .isEqualByComparingTo(expected.getJsonNumber("score").bigDecimalValue());
        expected.getJsonObject("components")
                .forEach((component, value) -> assertThat(new BigDecimal(actual.apply("components/" + component)))
                        .as(component)
                        .isEqualByComparingTo(((JsonNumber) value).bigDecimalValue()));
    }

    private static BigDecimal assertAddsUp(JsonObject step) {
        BigDecimal own = step.getJsonNumber("contribution").bigDecimalValue();
        step.getJsonArray("steps").getValuesAs(JsonObject.class).stream()
                .map(WorkedCasesIT::assertAddsUp)
                .reduce(BigDecimal::add)
                .ifPresent(sum -> assertThat(sum).as(step.getString("id")).isEqualByComparingTo(own));
        return own;
    }

    private static BigDecimal assertAddsUp(Element step) {
        BigDecimal own = new BigDecimal(SoapReply.text(step, "contribution"));
        SoapReply.all(step, "step").stream()
                .map(WorkedCasesIT::assertAddsUp)
                .reduce(BigDecimal::add)
                .ifPresent(sum -> assertThat(sum).as(SoapReply.text(step, "id")).isEqualByComparingTo(own));
        return own;
    }
}
