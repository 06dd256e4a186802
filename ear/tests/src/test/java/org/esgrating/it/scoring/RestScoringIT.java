package org.esgrating.it.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.Soap;
import org.esgrating.it.support.SoapReply;
import org.junit.jupiter.api.Test;

/** The shape and language of the scoring routes' replies. */
class RestScoringIT {

    private static final String ROOT = "/api/v1/methodologies";
    private static final String REGION = Project.read("examples/bik-region.json");

    @Test
    void listsTheScorecardsInBothLanguages() {
        List<JsonObject> all = Http.to(ROOT)
                .get()
                .expect(200)
                .json()
                .getJsonArray("methodologies")
                .getValuesAs(JsonObject.class);

        assertThat(all).extracting(each -> each.getString("id")).contains("bik", "expert-ra", "nkr");
        assertThat(all)
                .allSatisfy(each -> assertThat(each.getJsonObject("name")).containsOnlyKeys("ru", "en"));
    }

    @Test
    void theQuestionnaireDescribesEveryAnswerOfTheExample() {
        Map<String, JsonObject> questions = new HashMap<>();
        JsonObject questionnaire = Http.to(ROOT + "/bik/questionnaire?profile=region")
                .get()
                .expect(200)
                .json();
        for (JsonValue section : questionnaire.getJsonArray("sections")) {
            for (JsonValue group : section.asJsonObject().getJsonArray("groups")) {
                group.asJsonObject()
                        .getJsonArray("questions")
                        .getValuesAs(JsonObject.class)
                        .forEach(each -> questions.put(each.getString("id"), each));
            }
        }

        assertThat(questions.keySet())
                .containsAll(Subjects.parse(REGION).getJsonObject("answers").keySet());
        assertThat(questions.get("population").getString("presence")).isEqualTo("required");
        assertThat(questions.get("e.soil.forest-pct").getJsonObject("range").getInt("max"))
                .isEqualTo(100);
    }

    @Test
    void answersInRussianUnlessEnglishIsPreferred() {
        Reply plain = Http.to(ROOT + "/bik/score").postJson(REGION).expect(200);
        Reply english = Http.to(ROOT + "/bik/score")
                .language("en-GB,ru;q=0.5")
                .postJson(REGION)
                .expect(200);

        assertThat(plain.header("Content-Language")).isEqualTo("ru");
        assertThat(plain.header("Vary")).contains("Accept-Language");
        assertThat(plain.json().getString("disclaimer")).startsWith("Независимый");
        assertThat(english.header("Content-Language")).isEqualTo("en");
        assertThat(english.json().getString("disclaimer")).startsWith("An independent");
        assertThat(english.header("X-Request-Id")).isNotEmpty().isNotEqualTo(plain.header("X-Request-Id"));
    }

    @Test
    void leavesTheTraceOutWhenAsked() {
        assertThat(Http.to(ROOT + "/bik/score?trace=false")
                        .postJson(REGION)
                        .expect(200)
                        .json())
                .containsKeys("grade", "baseGrade", "score", "components", "missing", "coverage", "warnings")
                .doesNotContainKey("trace");
    }

    @Test
    void takesAByteOrderMarkAndAProfileFromTheQuery() {
        JsonObject result = Http.to(ROOT + "/bik/score?profile=region")
                .postJson("\uFEFF{\"answers\": {\"population\": 1.2e6}}")
                .expect(200)
                .json();

        assertThat(result.getString("profile")).isEqualTo("region");
        assertThat(result.getJsonArray("missing")).contains(Json.createValue("s.life.years"));
    }

    @Test
    void anNkrResultShowsItsAssumptions() {
        JsonObject result = Http.to(ROOT + "/nkr/score?trace=false")
                .postJson(Project.read("examples/nkr-financial.json"))
                .expect(200)
                .json();

        assertThat(result.getString("caveat")).isNotBlank();
        assertThat(result.getJsonArray("rulings").getValuesAs(JsonObject.class))
                .anyMatch(ruling -> ruling.getBoolean("assumed"));
    }

    @Test
    void aTriggerGradesAnIncompleteQuestionnaireWithNoScore() {
        String request = "{\"profile\": \"bank\", \"answers\": {\"trigger\": \"responsibility-proven\"}}";

        JsonObject result =
                Http.to(ROOT + "/expert-ra/score").postJson(request).expect(200).json();
        SoapReply soap = Soap.V11
                .call(Soap.scoreRequest("expert-ra", Subjects.parse(request)))
                .ok();

        assertThat(result.getBoolean("triggered")).isTrue();
        assertThat(List.of("score", "exactScore", "baseGrade", "components")).allMatch(result::isNull);
        assertThat(soap.text("result/grade")).isEqualTo(result.getString("grade"));
        assertThat(soap.text("result/score")).isNull();
    }
}
