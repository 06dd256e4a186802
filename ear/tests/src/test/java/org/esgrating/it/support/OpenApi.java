package org.esgrating.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonReaderFactory;
import jakarta.json.JsonStructure;
import jakarta.json.JsonValue;
import java.io.StringReader;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The OpenAPI document that the service under test publishes. */
public record OpenApi(JsonObject document) {

    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDialect(Dialects.getOpenApi30());

    // Every service under test is the same build, so one document serves them all.
    private static final Map<JsonValue, Schema> COMPILED = new ConcurrentHashMap<>();
    private static final JsonReaderFactory READERS = Json.createReaderFactory(Map.of());
    private static final Map<String, JsonValue> REFERRED = new ConcurrentHashMap<>();
    private static OpenApi served;

    public static OpenApi fetch() {
        return servedAt(URI.create(Http.baseUrl()));
    }

    static synchronized OpenApi servedAt(URI service) {
        if (served == null) {
            served = new OpenApi(Http.to(service.resolve("/api/v1/openapi.json"))
                    .get()
                    .expect(200)
                    .json());
        }
        return served;
    }

    /** Asserts that the reply from an address such as {@code /entities/7} is documented. Without a route it is a refusal. */
    void assertDocumented(String method, String address, Reply reply) {
        JsonObject paths = document.getJsonObject("paths");
        Optional<String> route = paths.keySet().stream()
                .filter(path -> paths.getJsonObject(path).containsKey(method))
                .filter(path -> address.matches(path.replaceAll("\\{\\w+}", "[^/]+") + "/?"))
                .min(Comparator.comparing(
                        path -> path.chars().filter(each -> each == '{').count()));
        if (route.isPresent()) {
            assertFits(method, route.get(), reply);
        } else if (!method.equals("options") && reply.header("Content-Type").contains("json")) {
            assertClosed(document.getValue("/components/schemas/Problem"), reply.text());
        }
    }

    /** The object itself, or the one that it refers to. */
    public JsonObject resolve(JsonValue value) {
        JsonObject object = value.asJsonObject();
        return object.containsKey("$ref")
                ? resolve(REFERRED.computeIfAbsent(object.getString("$ref").substring(1), document::getValue))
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
        assertThat(content.keySet())
                .as("the types that %s %s gives", method, path)
                .contains(type);
        if (type.endsWith("json")
                && !List.of("/openapi.json", "/definition-schema").contains(path)) {
            JsonObject schema = content.getJsonObject(type).getJsonObject("schema");
            assertClosed(schema, reply.text());
            // The schema is then only the sum of these.
            if (schema.containsKey("x-oneOf")) {
                assertClosed(
                        Json.createObjectBuilder()
                                .add("anyOf", schema.get("x-oneOf"))
                                .build(),
                        reply.text());
            }
        }
    }

    public void assertFits(JsonValue schema, String json) {
        assertThat(COMPILED.computeIfAbsent(schema, this::compile).validate(json, InputFormat.JSON))
                .isEmpty();
    }

    /** As {@link #assertFits}, and no field may be undocumented. The published schemas stay open, as replies may grow. */
    public void assertClosed(JsonValue schema, String json) {
        assertFits(schema, json);
        Set<String> undocumented = new TreeSet<>();
        findUndocumented(
                List.of(schema), READERS.createReader(new StringReader(json)).readValue(), "", undocumented);
        assertThat(undocumented).as("fields that the OpenAPI document lacks").isEmpty();
    }

    private void findUndocumented(List<JsonValue> schemas, JsonValue value, String place, Set<String> found) {
        if (!(value instanceof JsonStructure)) {
            return;
        }
        List<JsonObject> parts = schemas.stream().flatMap(this::parts).toList();
        if (value instanceof JsonArray items) {
            List<JsonValue> ofItems = all(parts, "items").toList();
            items.forEach(item -> findUndocumented(ofItems, item, place + "[]", found));
            return;
        }
        value.asJsonObject().forEach((name, field) -> {
            List<JsonValue> ofField = Stream.concat(
                            all(parts, "properties")
                                    .flatMap(each -> Stream.ofNullable(
                                            each.asJsonObject().get(name))),
                            all(parts, "additionalProperties").filter(JsonObject.class::isInstance))
                    .toList();
            if (ofField.isEmpty()) {
                found.add(place + "/" + name);
            } else {
                findUndocumented(ofField, field, place + "/" + name, found);
            }
        });
    }

    /** A schema, and all that it is composed of. */
    private Stream<JsonObject> parts(JsonValue schema) {
        JsonObject whole = resolve(schema);
        return Stream.concat(
                Stream.of(whole),
                Stream.of("allOf", "anyOf", "oneOf")
                        .flatMap(key -> all(List.of(whole), key))
                        .flatMap(list -> list.asJsonArray().stream())
                        .flatMap(this::parts));
    }

    private static Stream<JsonValue> all(List<JsonObject> schemas, String keyword) {
        return schemas.stream().flatMap(schema -> Stream.ofNullable(schema.get(keyword)));
    }

    private Schema compile(JsonValue schema) {
        JsonObject whole = Json.createObjectBuilder()
                .add("allOf", Json.createArrayBuilder().add(schema))
                .add("components", document.get("components"))
                .build();
        return SCHEMAS.getSchema(whole.toString(), InputFormat.JSON);
    }
}
