package org.esgrating.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;

/** The OpenAPI document that the service under test publishes. */
public record OpenApi(JsonObject document) {

    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDialect(Dialects.getOpenApi30());

    public static OpenApi fetch() {
        return new OpenApi(Http.to("/api/v1/openapi.json").get().expect(200).json());
    }

    /** The object itself, or the one that it refers to. */
    public JsonObject resolve(JsonValue value) {
        JsonObject object = value.asJsonObject();
        return object.containsKey("$ref")
                ? resolve(document.getValue(object.getString("$ref").substring(1)))
                : object;
    }

    /** Asserts that a reply is one that the route documents: {@code assertFits("post", "/entities", reply)}. */
    public void assertFits(String method, String path, Reply reply) {
        JsonObject responses = document.getJsonObject("paths")
                .getJsonObject(path)
                .getJsonObject(method)
                .getJsonObject("responses");
        JsonValue response = responses.getOrDefault(String.valueOf(reply.status()), responses.get("default"));
        assertThat(response).as("a response for %s", reply.status()).isNotNull();
        String type = reply.header("Content-Type").split(";")[0];
        JsonObject content = resolve(response).getJsonObject("content");
        assertThat(content).containsKey(type);
        if (type.endsWith("json")) {
            assertFits(content.getJsonObject(type).get("schema"), reply.text());
        }
    }

    public void assertFits(JsonValue schema, String json) {
        JsonObject whole = Json.createObjectBuilder()
                .add("allOf", Json.createArrayBuilder().add(schema))
                .add("components", document.get("components"))
                .build();
        assertThat(SCHEMAS.getSchema(whole.toString(), InputFormat.JSON).validate(json, InputFormat.JSON))
                .isEmpty();
    }
}
