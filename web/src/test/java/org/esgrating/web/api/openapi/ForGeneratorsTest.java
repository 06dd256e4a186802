package org.esgrating.web.api.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.io.StringReader;
import java.util.List;
import org.junit.jupiter.api.Test;

class ForGeneratorsTest {

    private static final JsonObject DOCUMENT =
            Json.createReader(new StringReader(OpenApiDocument.json())).readObject();

    @Test
    void aRankingHasTheFieldsOfBothMethodologiesAndRequiresOnlyTheShared() {
        JsonObject reply = at("/paths/~1methodologies~1{id}~1rank/post/responses/200/content/application~1json/schema");
        JsonObject result = reply.getValue("/properties/results/items").asJsonObject();

        assertThat(reply).containsKey("x-oneOf").doesNotContainKey("oneOf");
        assertThat(result.getJsonObject("properties")).containsKeys("key", "grade", "citations");
        assertThat(result.getJsonArray("required").getValuesAs(JsonString::getString))
                .contains("key")
                .doesNotContain("grade", "citations");
    }

    @Test
    void noObjectTurnsIntoAMapInTheNativeJavaClient() {
        assertThat(at("/components/schemas").entrySet())
                .noneMatch(schema -> schema.getValue()
                        .asJsonObject()
                        .keySet()
                        .containsAll(List.of("properties", "additionalProperties")));
    }

    @Test
    void anUntypedSchemaIsNotMarkedNullable() {
        assertThat(at("/components/schemas/Answer")).doesNotContainKeys("type", "nullable");
    }

    private static JsonObject at(String pointer) {
        return DOCUMENT.getValue(pointer).asJsonObject();
    }
}
