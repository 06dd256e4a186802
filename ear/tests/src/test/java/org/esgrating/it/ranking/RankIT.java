package org.esgrating.it.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Map;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.OpenApi;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapReply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Traces, questionnaires and refusals of the rankings. Every company here is invented. */
class RankIT {
    private static final String ROUTE = "/methodologies/{id}/rank";

    private static final JsonObject TWO_BANKS = RankCalls.parse("""
            {"participants": [
              {"key": "a", "industry": "Banks", "profile": "financial",
               "answers": {"headcount": 10, "revenue": 1, "revenue.prior": 1, "s.salary.average": 30}},
              {"key": "b", "industry": "Banks", "profile": "financial",
               "answers": {"headcount": 10, "revenue": 1, "revenue.prior": 1, "s.salary.average": 10}}]}""");

    @ParameterizedTest
    @CsvSource({"forbes, forbes-cohort, 7", "infragreen, infragreen-results, 4"})
    void theExampleIsRankedAsDocumented(String id, String file, int companies) {
        JsonObject request = RankCalls.parse(Project.read("examples/" + file + ".json"));
        Reply reply = RankCalls.rest(id, "", request).expect(200);

        OpenApi.fetch().assertFits("post", ROUTE, reply);
        assertThat(reply.json().getString("disclaimer")).startsWith("An independent calculation");
        List<JsonObject> results = reply.json().getJsonArray("results").getValuesAs(JsonObject.class);
        assertThat(results)
                .hasSize(companies)
                .allSatisfy(result -> assertThat(result).containsKey("trace"));
        assertThat(RankCalls.soap(Soap.V11, id, request, "").ok().texts("result/score"))
                .isEqualTo(results.stream()
                        .map(result -> result.get("score").toString())
                        .toList());
    }

    @Test
    void theTraceDescribesTheSampleOfAZScore() {
        JsonObject rest = RankCalls.rest("forbes", "", TWO_BANKS).expect(200).json();
        SoapReply soap = RankCalls.soap(Soap.V12, "forbes", TWO_BANKS, "").ok();

        Map.of(
                        "id",
                        "s.salary",
                        "direction",
                        "more-is-better",
                        "value",
                        "67.67767",
                        "figure",
                        "30",
                        "sample/id",
                        "cohort",
                        "sample/size",
                        "2",
                        "sample/mean",
                        "20",
                        "sample/deviation",
                        "14.1421356237")
                .forEach((path, expected) -> {
                    assertThat(RankCalls.text(rest.getValue("/results/0/trace/score/steps/0/steps/0/" + path)))
                            .isEqualTo(expected);
                    assertThat(soap.text("result/metricTrace/score/step/step/" + path))
                            .isEqualTo(expected);
                });
    }

    @Test
    void aNearNameIsSuggestedAndAnExclusionExplained() {
        JsonObject request = RankCalls.parse(Project.read("examples/infragreen-results.json"));
        JsonObject rest = RankCalls.rest("infragreen", "", request).expect(200).json();
        SoapReply soap = RankCalls.soap(Soap.V11, "infragreen", request, "").ok();

        assertThat(RankCalls.text(rest.getValue("/suggestions/0/nearKey"))).isEqualTo("severny-splav");
        assertThat(soap.texts("suggestion/nearKey")).containsExactly("severny-splav");
        assertThat(RankCalls.text(rest.getValue("/results/3/exclusions/0/code")))
                .isEqualTo("too-few-citations");
        assertThat(soap.texts("result/exclusion/code")).containsExactly("too-few-citations", "no-group-1-source");
    }

    @Test
    void allFaultsOfACohortComeInOneReply() {
        JsonObject request = RankCalls.parse("""
                {"participants": [
                  {"key": "a", "industry": "Banks", "profile": "financial",
                   "answers": {"headcount": 0, "revenue": 1, "revenue.prior": 1}},
                  {"key": "a", "industry": "Banks", "profile": "financial",
                   "answers": {"headcount": 1, "revenue": 1, "revenue.prior": 1, "g.board.size": 3, "g.board.independent": 4}}],
                 "jury": [{"name": "J", "conflicts": ["a"], "votes": {"a": "up"}}]}""");

        refused(
                "forbes",
                request,
                "participants[0].answers.headcount out-of-range",
                "participants[1].key duplicate",
                "participants[1].answers.g.board.independent contradiction",
                "jury[0].votes.a contradiction");
    }

    @Test
    void allFaultsOfResultsComeInOneReply() {
        JsonObject request = RankCalls.parse("""
                {"base": "2023", "sources": [{"id": "11", "size": 5}],
                 "results": [{"key": "a", "source": "11", "place": 6}, {"key": "a", "source": "24", "points": 1}]}""");

        refused("infragreen", request, "results[0].place out-of-range", "results[1].source unknown-source");
    }

    @Test
    void anotherMethodologysCohortIsRefused() {
        assertThat(faults(RankCalls.rest("infragreen", "", TWO_BANKS).expect(422)))
                .contains("participants unknown-field");
        assertThat(RankCalls.soap(Soap.V11, "infragreen", TWO_BANKS, "").clientFault("invalid"))
                .contains("participant unknown-field");
        assertThat(faults(RankCalls.rest("bik", "", TWO_BANKS).expect(404)))
                .containsExactly("methodology unsupported-operation");
    }

    @Test
    void aCohortPastTheLimitIsRefused() {
        JsonObject request = RankCalls.parse("{\"participants\": [" + "{},".repeat(10_000) + "{}]}");

        assertThat(faults(RankCalls.rest("forbes", "", request).expect(413)))
                .containsExactly("participants over-limit");
    }

    @Test
    void infragreenDescribesItsFieldsWithNoProfile() {
        Reply reply =
                Http.to("/api/v1/methodologies/infragreen/questionnaire").get().expect(200);
        SoapReply soap = Soap.V11
                .call(
                        "<s:GetQuestionnaireRequest><s:methodology>infragreen</s:methodology></s:GetQuestionnaireRequest>")
                .ok();

        OpenApi.fetch().assertFits("get", "/methodologies/{id}/questionnaire", reply);
        assertThat(reply.json()
                        .getValue("/sections/2/groups/0/questions/3/options")
                        .asJsonArray())
                .hasSize(23);
        assertThat(soap.http().text()).contains("Carbon footprint rating");
    }

    private static void refused(String id, JsonObject request, String... expected) {
        assertThat(faults(RankCalls.rest(id, "", request).expect(422))).containsExactly(expected);
        assertThat(RankCalls.soap(Soap.V11, id, request, "").clientFault("invalid"))
                .containsExactly(expected);
    }

    private static List<String> faults(Reply reply) {
        return reply.json()
                .getJsonArray("errors")
                .getValuesAs((JsonObject fault) -> fault.getString("id") + " " + fault.getString("code"));
    }
}
