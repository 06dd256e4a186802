package org.esgrating.it.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapReply;
import org.esgrating.it.support.WorkedCases;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

/** The rankings' model-computed worked cases, over REST and both versions of SOAP. */
class RankCasesIT {
    static Stream<Arguments> cases() {
        return Stream.of("forbes", "infragreen")
                .flatMap(id -> WorkedCases.of(id).stream()
                        .map(each -> Arguments.of(
                                id, each.getJsonObject("request"), results(each.getJsonObject("expected")))));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("cases")
    void overRest(String id, JsonObject request, Map<String, JsonObject> expected) {
        Map<String, JsonObject> results =
                results(RankCalls.rest(id, "?trace=false", request).expect(200).json());

        assertThat(results.keySet()).isEqualTo(expected.keySet());
        results.forEach((key, result) -> {
            assertThat(result).doesNotContainKey("trace");
            agree(expected.get(key), "", path -> {
                JsonValue value = result.getValue("/" + path);
                return value == JsonValue.NULL ? null : RankCalls.text(value);
            });
        });
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("cases")
    void overSoap(String id, JsonObject request, Map<String, JsonObject> expected) {
        for (Soap version : Soap.values()) {
            List<Element> results = RankCalls.soap(version, id, request, "<s:trace>false</s:trace>")
                    .ok()
                    .all("result");

            assertThat(results)
                    .map(result -> SoapReply.text(result, "key"))
                    .containsExactlyInAnyOrderElementsOf(expected.keySet());
            for (Element result : results) {
                assertThat(SoapReply.all(result, "metricTrace")).isEmpty();
                assertThat(SoapReply.all(result, "sourceTrace")).isEmpty();
                agree(expected.get(SoapReply.text(result, "key")), "", path -> SoapReply.text(result, path));
            }
        }
    }

    private static void agree(JsonObject expected, String prefix, UnaryOperator<String> actual) {
        expected.forEach((field, value) -> {
            String path = prefix + field;
            if (value instanceof JsonObject inner) {
                agree(inner, path + "/", actual);
            } else if (value instanceof JsonNumber number) {
                assertThat(new BigDecimal(actual.apply(path))).as(path).isEqualByComparingTo(number.bigDecimalValue());
            } else {
                assertThat(actual.apply(path))
                        .as(path)
                        .isEqualTo(value instanceof JsonString word ? word.getString() : null);
            }
        });
    }

    private static Map<String, JsonObject> results(JsonObject reply) {
        return reply.getJsonArray("results").getValuesAs(JsonObject.class).stream()
                .collect(Collectors.toMap(result -> result.getString("key"), Function.identity()));
    }
}
