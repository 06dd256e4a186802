package org.esgrating.web.api.openapi;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The OpenAPI document: every YAML file in the folder {@code openapi} of the class path, merged. Where a file has {@code {$view: access.Account}}, the schema is derived from that record. */
final class OpenApiDocument {

    private static final String FIRST = "/openapi/api.yaml";
    private static final JsonProvider PROVIDER = JsonProvider.provider();

    private OpenApiDocument() {}

    static String json() {
        return Built.JSON;
    }

    /** Objects merge field by field and arrays are joined; two different values for one field are a mistake. */
    static JsonValue merge(String path, JsonValue first, JsonValue second) {
        if (first instanceof JsonObject left && second instanceof JsonObject right) {
            Map<String, JsonValue> merged = new LinkedHashMap<>(left);
            right.forEach(
                    (name, value) -> merged.merge(name, value, (one, other) -> merge(path + "/" + name, one, other)));
            JsonObjectBuilder object = PROVIDER.createObjectBuilder();
            merged.forEach(object::add);
            return object.build();
        }
        if (first instanceof JsonArray left && second instanceof JsonArray right) {
            return PROVIDER.createArrayBuilder(Stream.concat(left.stream(), right.stream())
                            .distinct()
                            .toList())
                    .build();
        }
        if (!first.equals(second)) {
            throw new IllegalStateException("Two OpenAPI fragments disagree on " + path);
        }
        return first;
    }

    // Both servers unpack a WAR, so its resources are files.
    private static String build() {
        try {
            Path first = Path.of(Objects.requireNonNull(OpenApiDocument.class.getResource(FIRST), FIRST)
                    .toURI());
            ViewSchemas views = new ViewSchemas();
            JsonValue document = read(first, views);
            try (Stream<Path> files = Files.list(first.resolveSibling(""))) {
                for (Path file : files.filter(each -> each.toString().endsWith(".yaml") && !each.equals(first))
                        .sorted()
                        .toList()) {
                    document = merge("", document, read(file, views));
                }
            }
            JsonObject derived = PROVIDER.createObjectBuilder()
                    .add("components", PROVIDER.createObjectBuilder().add("schemas", views.all()))
                    .build();
            JsonObject whole = merge("", document, derived).asJsonObject();
            return ForGenerators.rewrite(withNullsOptional(whole, whole).asJsonObject())
                    .toString();
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The OpenAPI fragments cannot be read", e);
        }
    }

    /**
     * Takes every field that may be null off its {@code required} list. A reply still carries it, but some generated
     * clients refuse a null in a required field.
     */
    private static JsonValue withNullsOptional(JsonValue node, JsonObject document) {
        if (node instanceof JsonArray array) {
            return PROVIDER.createArrayBuilder(array.stream()
                            .map(each -> withNullsOptional(each, document))
                            .toList())
                    .build();
        }
        if (!(node instanceof JsonObject object)) {
            return node;
        }
        JsonObjectBuilder copy = PROVIDER.createObjectBuilder();
        object.forEach((name, value) -> copy.add(name, withNullsOptional(value, document)));
        if (object.get("required") instanceof JsonArray names
                && object.get("properties") instanceof JsonObject fields) {
            List<String> kept = names.getValuesAs(JsonString::getString).stream()
                    .filter(name -> !isNullable(
                            fields.getOrDefault(name, JsonValue.EMPTY_JSON_OBJECT)
                                    .asJsonObject(),
                            document))
                    .toList();
            return (kept.isEmpty() ? copy.remove("required") : copy.add("required", PROVIDER.createArrayBuilder(kept)))
                    .build();
        }
        return copy.build();
    }

    private static boolean isNullable(JsonObject schema, JsonObject document) {
        return schema.containsKey("$ref")
                ? isNullable(
                        document.getValue(schema.getString("$ref").substring(1)).asJsonObject(), document)
                : schema.getBoolean("nullable", false);
    }

    private static JsonValue read(Path file, ViewSchemas views) throws IOException {
        LoadSettings settings = LoadSettings.builder()
                .setLabel(file.getFileName().toString())
                .setMaxAliasesForCollections(Integer.MAX_VALUE) // The files are our own.
                .build();
        return toJson(new Load(settings).loadFromString(Files.readString(file)), views);
    }

    private static JsonValue toJson(@Nullable Object yaml, ViewSchemas views) {
        if (yaml instanceof Map<?, ?> mapping) {
            if (mapping.get("$view") instanceof String view) {
                return views.reference(view, mapping.containsKey("nullable"));
            }
            JsonObjectBuilder object = PROVIDER.createObjectBuilder();
            mapping.forEach((key, value) -> object.add(String.valueOf(key), toJson(value, views)));
            return object.build();
        }
        if (yaml instanceof List<?> sequence) {
            return PROVIDER.createArrayBuilder(
                            sequence.stream().map(each -> toJson(each, views)).toList())
                    .build();
        }
        if (yaml instanceof Number number) {
            return PROVIDER.createValue(new BigDecimal(number.toString()));
        }
        if (yaml instanceof Boolean flag) {
            return flag ? JsonValue.TRUE : JsonValue.FALSE;
        }
        return yaml == null ? JsonValue.NULL : PROVIDER.createValue(yaml.toString());
    }

    /** Builds the document when it is first asked for. */
    private static final class Built {
        static final String JSON = build();
    }
}
