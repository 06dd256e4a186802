package org.esgrating.it.advice;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.StringReader;
import java.util.List;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.OpenApi;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapReply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Advice and comparisons over both protocols. Every subject is invented. */
class AdviceIT {

    // Tables 11 to 13 give E 2, S 2.5 and G 3; at weights of 30, 40 and 30 that is 2.5, the top of ESG-IV.
    private static final String REGION = """
            {"profile": "government", "answers": {"e.spending": "steady-improvement", "e.green-procurement": true,
             "s.access": "some-lack", "s.invests-in-infrastructure": true, "g.compliance": "compliant",
             "g.digital-services": true}}""";
    private static final String BETTER = REGION.replace("some-lack", "equal");

    private final OpenApi api = OpenApi.fetch();

    @ParameterizedTest
    @CsvSource({"bik, industrial", "bik, region", "expert-ra, non-financial", "nkr, non-financial"})
    void bothProtocolsAgreeAndEveryPathReachesTheTarget(String methodology, String profile) {
        JsonObject request = parse(Project.read("examples/" + methodology + "-" + profile + ".json"));
        JsonObject advice = advise(methodology, request.toString());
        SoapReply soap = Soap.V12
                .call(Soap.scoreRequest(methodology, request).replace("s:ScoreRequest", "s:AdviseRequest"))
                .ok();

        assertThat(soap.text("status")).isEqualTo(advice.getString("status"));
        assertThat(soap.text("range/best/exactScore")).isEqualTo(text(advice, "/range/best/exactScore"));
        assertThat(soap.all("assumption")).hasSameSizeAs(advice.getJsonArray("assumptions"));
        List<JsonObject> paths = advice.getJsonArray("paths").getValuesAs(JsonObject.class);
        assertThat(paths.isEmpty()).isEqualTo(!advice.getString("status").equals("reachable"));
        assertThat(soap.texts("path/change/id"))
                .isEqualTo(paths.stream()
                        .flatMap(path -> path.getJsonObject("changes").keySet().stream())
                        .toList());
        for (JsonObject path : paths) {
            JsonObject patch = Json.createObjectBuilder()
                    .add("answers", path.get("changes"))
                    .build();
            JsonObject result = post(
                            methodology,
                            "score",
                            Json.createMergePatch(patch).apply(request).toString())
                    .expect(200)
                    .json();
            assertThat(result.getString("grade")).isEqualTo(advice.getString("target"));
            assertThat(result.getString("exactScore")).isEqualTo(text(path, "/result/exactScore"));
        }
    }

    @Test
    void locksAndCostsSteerThePath() {
        JsonObject cheap = advise("nkr", with("\"costs\": {\"s.access\": 0.5}"));
        assertThat(cheap.getValue("/paths/0/changes")).isEqualTo(parse("{\"s.access\": \"equal\"}"));
        assertThat(text(cheap, "/paths/0/result/score")).isEqualTo("2.7");

        JsonObject locked = advise("nkr", with("\"locked\": [\"s.access\", \"e.spending\"]"));
        assertThat(locked.getString("status")).isEqualTo("out-of-reach");
        assertThat(text(locked, "/ceiling/grade")).isEqualTo("ESG-IV");
        assertThat(text(locked, "/wayDown/distance")).isEqualTo("1");

        SoapReply soap = Soap.V11
                .call(soapAdvice("<s:target>ESG-III</s:target><s:locked>s.access</s:locked>"
                        + "<s:cost id='e.spending'><s:amount>7</s:amount></s:cost>"))
                .ok();
        assertThat(soap.texts("path/change/toValue/option")).containsExactly("restoration");
        assertThat(soap.text("path/cost")).isEqualTo("7");
    }

    @Test
    void practicalAdviceIsAskedForAndOnlyThenSoapNamesTheEffort() {
        JsonObject practical = advise("nkr", with("\"prefer\": \"practical\""));
        SoapReply soap =
                Soap.V11.call(soapAdvice("<s:prefer>practical</s:prefer>")).ok();

        assertThat(soap.texts("path/cost").get(0))
                .isEqualTo(text(practical, "/paths/0/cost"))
                .isNotEqualTo("1");
        assertThat(soap.texts("path/change/effort").get(0)).isEqualTo(text(practical, "/paths/0/steps/0/effort"));
        assertThat(Soap.V11.call(soapAdvice("")).ok().texts("path/change/effort"))
                .isEmpty();
        assertThat(faults(post("nkr", "advice", with("\"prefer\": \"easy\"")))).containsExactly("prefer");
    }

    @Test
    void aDraftHasARangeAndSaysThatItIsNotARating() {
        JsonObject draft = advise("nkr", "{\"profile\": \"government\"}");

        assertThat(draft.getBoolean("draft")).isTrue();
        assertThat(draft.getString("notice")).contains("not a rating");
        assertThat(draft.isNull("current")).isTrue();
        assertThat(text(draft, "/range/worst/score") + " " + text(draft, "/range/worst/grade"))
                .isEqualTo("1 ESG-V");
        assertThat(text(draft, "/range/best/score") + " " + text(draft, "/range/best/grade"))
                .isEqualTo("3 ESG-III");
        assertThat(draft.getValue("/range/open").asJsonArray()).hasSize(6);
    }

    @Test
    void aComparisonAttributesTheChange() {
        Reply reply = post("nkr", "compare", "{\"before\": " + REGION + ", \"after\": " + BETTER + "}")
                .expect(200);
        api.assertFits("post", "/methodologies/{id}/compare", reply);
        assertThat(text(reply.json(), "/change")).isEqualTo("0.2");
        assertThat(reply.json().getJsonArray("factors")).hasSize(1);
        assertThat(text(reply.json(), "/factors/0/answers/0/after")).isEqualTo("equal");

        SoapReply soap = Soap.V11
                .call("<s:CompareRequest><s:methodology>nkr</s:methodology>" + side("before", REGION)
                        + side("after", BETTER) + "</s:CompareRequest>")
                .ok();
        assertThat(soap.texts("comparison/factor/exactChange")).containsExactly("1/5");
        assertThat(soap.text("comparison/after/result/grade")).isEqualTo("ESG-III");
    }

    @Test
    void refusesWithEveryFault() {
        assertThat(faults(post(
                        "nkr",
                        "advice",
                        with("\"target\": \"A\", \"locked\": [\"x\"], \"costs\": {\"s.access\": -1}, \"goal\": 1"))))
                .containsExactlyInAnyOrder("target", "locked.x", "costs.s.access", "goal");
        assertThat(faults(post("nkr", "compare", "{\"before\": " + REGION.replace("some-lack", "x") + "}")))
                .contains("before.s.access", "after");
        post("forbes", "advice", "{}").expect(404);
        assertThat(Soap.V11
                        .call(soapAdvice("<s:target>A</s:target><s:locked>x</s:locked>"))
                        .clientFault("invalid"))
                .hasSize(2);
    }

    private JsonObject advise(String methodology, String body) {
        Reply reply = post(methodology, "advice", body).expect(200);
        api.assertFits("post", "/methodologies/{id}/advice", reply);
        return reply.json();
    }

    private static Reply post(String methodology, String operation, String body) {
        return Http.to("/api/v1/methodologies/" + methodology + "/" + operation)
                .language("en")
                .postJson(body);
    }

    private static String with(String fields) {
        return "{" + fields + ", " + REGION.substring(1);
    }

    private static String soapAdvice(String elements) {
        return "<s:AdviseRequest><s:methodology>nkr</s:methodology><s:profile>government</s:profile>"
                + Soap.answers("s", parse(REGION)) + elements + "</s:AdviseRequest>";
    }

    private static String side(String name, String request) {
        return "<s:" + name + "><s:profile>government</s:profile>" + Soap.answers("s", parse(request)) + "</s:" + name
                + ">";
    }

    private static List<String> faults(Reply reply) {
        return reply.expect(422).json().getJsonArray("errors").getValuesAs((JsonObject error) -> error.getString("id"));
    }

    private static String text(JsonObject json, String pointer) {
        JsonValue value = json.getValue(pointer);
        return value instanceof JsonString string ? string.getString() : value.toString();
    }

    private static JsonObject parse(String json) {
        try (JsonReader reader = Json.createReader(new StringReader(json))) {
            return reader.readObject();
        }
    }
}
