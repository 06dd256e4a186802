package org.esgrating.it.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swagger.v3.parser.OpenAPIV3Parser;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.OpenApi;
import org.esgrating.it.support.Reply;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The published document is valid, and true of the running service. */
class OpenApiIT {

    private static final List<String> METHODS = List.of("get", "post", "put", "patch", "delete");
    private static final String JSON = "application/json";
    private static final String UNNAMED = "example";

    private final OpenApi api = OpenApi.fetch();

    @Test
    void isValidOpenApi() {
        assertThat(new OpenAPIV3Parser().readContents(api.document().toString()).getMessages())
                .isEmpty();
    }

    @Test
    void theMicroProfileAddressGivesTheSameDocument() {
        assertThat(Http.to("/openapi").get().expect(200).json()).isEqualTo(api.document());
    }

    @Test
    void aRefusalFitsItsSchemaAndABrokenReplyWouldNot() {
        api.assertFits(
                "get",
                "/methodologies/{id}",
                Http.to("/api/v1/methodologies/none").get().expect(404));

        JsonValue problem = api.document().getValue("/components/schemas/Problem");
        assertThatThrownBy(() -> api.assertFits(problem, "{\"errors\": [{\"id\": 1}]}"))
                .hasMessageContaining("/errors/0/id");
    }

    /** Each JSON example fits its schema. Those of routes that need no account are sent, and their replies checked. */
    @TestFactory
    List<DynamicTest> everyExampleWorks() {
        List<DynamicTest> tests = new ArrayList<>();
        api.document().getJsonObject("paths").forEach((path, item) -> {
            for (String method :
                    METHODS.stream().filter(item.asJsonObject()::containsKey).toList()) {
                JsonObject operation = item.asJsonObject().getJsonObject(method);
                List<JsonObject> parameters = Stream.of(item.asJsonObject(), operation)
                        .flatMap(each ->
                                each.getOrDefault("parameters", JsonValue.EMPTY_JSON_ARRAY).asJsonArray().stream())
                        .map(api::resolve)
                        .toList();
                JsonObject body = operation.containsKey("requestBody")
                        ? api.resolve(operation.get("requestBody"))
                                .getJsonObject("content")
                                .getJsonObject(JSON)
                        : null;
                Map<String, JsonValue> examples =
                        operation.containsKey("requestBody") ? examples(body) : Map.of(UNNAMED, JsonValue.NULL);
                examples.forEach((name, example) -> {
                    if (body != null) {
                        tests.add(DynamicTest.dynamicTest(
                                method + " " + path + " " + name + " fits",
                                () -> api.assertFits(body.get("schema"), example.toString())));
                    }
                    if (!needsAccount(operation)) {
                        tests.add(DynamicTest.dynamicTest(
                                method + " " + path + " " + name + " works",
                                () -> send(method, path, parameters, name, example)));
                    }
                });
            }
        });
        assertThat(tests).hasSizeGreaterThanOrEqualTo(8);
        return tests;
    }

    // An empty requirement among the alternatives means that an account is optional.
    private static boolean needsAccount(JsonObject operation) {
        JsonArray security =
                operation.getOrDefault("security", JsonValue.EMPTY_JSON_ARRAY).asJsonArray();
        return !security.isEmpty() && !security.contains(JsonValue.EMPTY_JSON_OBJECT);
    }

    private void send(String method, String path, List<JsonObject> parameters, String name, JsonValue body) {
        String address = path;
        List<String> query = new ArrayList<>();
        for (JsonObject parameter : parameters) {
            Map<String, JsonValue> examples = examples(parameter);
            JsonValue example = examples.getOrDefault(
                    name, examples.values().stream().findFirst().orElse(null));
            // A questionnaire needs a profile wherever its methodology has any.
            if (example != null && (parameter.getBoolean("required", false) || path.endsWith("/questionnaire"))) {
                String value = URLEncoder.encode(
                        example instanceof JsonString text ? text.getString() : example.toString(), UTF_8);
                address = address.replace("{" + parameter.getString("name") + "}", value);
                if (parameter.getString("in").equals("query")) {
                    query.add(parameter.getString("name") + "=" + value);
                }
            }
        }
        assertThat(address).as("every path parameter has an example").doesNotContain("{");
        Http request = Http.to("/api/v1" + address + (query.isEmpty() ? "" : "?" + String.join("&", query)));
        String verb = method.toUpperCase(Locale.ROOT);
        Reply reply = body.equals(JsonValue.NULL)
                ? request.send(verb, BodyPublishers.noBody())
                : request.header("Content-Type", JSON).send(verb, BodyPublishers.ofString(body.toString()));

        assertThat(reply.status()).as(reply::text).isBetween(200, 299);
        api.assertFits(method, path, reply);
    }

    private Map<String, JsonValue> examples(JsonObject holder) {
        Map<String, JsonValue> examples = new LinkedHashMap<>();
        if (holder != null && holder.containsKey("example")) {
            examples.put(UNNAMED, holder.get("example"));
        } else if (holder != null && holder.containsKey("examples")) {
            holder.getJsonObject("examples")
                    .forEach((name, example) ->
                            examples.put(name, api.resolve(example).get("value")));
        }
        return examples;
    }
}
