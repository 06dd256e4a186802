package org.esgrating.it.edition;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Definitions of one's own over REST. None is approved here, since every other test would then meet it. */
class DefinitionIT {

    private static final String PROPOSALS = "/api/v1/edition-proposals";
    private static final String YAML = "application/yaml";

    private final User analyst = User.with("analyst");

    private static String example(String name) {
        return Project.read("examples/definitions/" + name + ".yaml");
    }

    @Test
    void theSchemaTakesEveryShippedDefinitionAndRefusesAMisspeltKey() {
        Schema schema = SchemaRegistry.withDialect(Dialects.getDraft7())
                .getSchema(
                        Http.to("/api/v1/definition-schema").get().expect(200).text(), InputFormat.JSON);
        Stream<String> builtIn = Stream.of(
                        "bik/editions/2022-07-12", "expert-ra/editions/2019-12-24", "nkr/editions/2020-12-31")
                .map(edition -> analyst.to("/api/v1/methodologies/" + edition + "/definition")
                        .get()
                        .expect(200)
                        .text());

        Stream.concat(
                        builtIn,
                        Stream.of("borrower", "bik-points", "nkr-letters").map(DefinitionIT::example))
                .forEach(definition -> assertThat(schema.validate(asJson(definition), InputFormat.JSON))
                        .isEmpty());
        assertThat(schema.validate(asJson(example("borrower").replace("weight: 15", "wieght: 15")), InputFormat.JSON)
                        .toString())
                .contains("wieght");
    }

    private static String asJson(String yaml) {
        return Json.createArrayBuilder(
                        List.of(withTextKeys(new Load(LoadSettings.builder().build()).loadFromString(yaml))))
                .build()
                .get(0)
                .toString();
    }

    /** YAML also takes numbers as keys, and JSON does not. */
    private static Object withTextKeys(Object node) {
        if (node instanceof Map<?, ?> map) {
            Map<String, Object> copy = new LinkedHashMap<>();
            map.forEach((key, value) -> copy.put(String.valueOf(key), withTextKeys(value)));
            return copy;
        }
        return node instanceof List<?> list
                ? list.stream().map(DefinitionIT::withTextKeys).toList()
                : node;
    }

    @Test
    void aDefinitionIsCheckedWithoutBeingStored() {
        JsonObject checked = analyst.to(PROPOSALS + "/check")
                .language("ru")
                .post(YAML, example("bik-points"))
                .expect(200)
                .json();

        assertThat(checked.getString("methodology")).isEqualTo("bik");
        assertThat(checked.getJsonObject("changes").toString())
                .contains("Параметр strong-points: 75 → 80", "Parameter strong-points: 75 → 80");
        assertThat(analyst.to(PROPOSALS + "/check")
                        .post(YAML, "{extends: own, id: own, edition: a}")
                        .expect(422)
                        .text())
                .contains("invalid-definition");
        User.with("reader")
                .to(PROPOSALS + "/check")
                .post(YAML, example("bik-points"))
                .expect(403);
    }

    @Test
    void aNewMethodologyWaitsForTheCommitteeAndDoesNotExistUntilThen() {
        String id = "own-" + UUID.randomUUID().toString().substring(0, 8);
        int proposal = analyst.to(PROPOSALS + "?effectiveFrom=2900-01-01&reason=Invented&methodology=" + id)
                .post(YAML, example("nkr-letters").replace("id: nkr-letters", "id: " + id))
                .expect(201)
                .json()
                .getInt("id");

        JsonObject changes = analyst.to(PROPOSALS + "/" + proposal + "/changes")
                .get()
                .expect(200)
                .json();
        assertThat(changes.getBoolean("newMethodology")).isTrue();
        assertThat(changes.getString("comparedWith")).isEqualTo("nkr/2020-12-31");
        assertThat(analyst.to(PROPOSALS + "/" + proposal + "/impact")
                        .get()
                        .expect(200)
                        .json()
                        .getInt("checked"))
                .isZero();
        Http.to("/api/v1/methodologies/" + id).get().expect(404);
        analyst.to(PROPOSALS + "/" + proposal + "/cancel").postJson("{}").expect(200);
    }
}
