package org.esgrating.web.api.openapi;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Rewrites the document into the forms from which openapi-generator makes working clients.
 *
 * <ul>
 *   <li>A reply that is one of several objects becomes one object with the fields of all, since generated code cannot
 *       tell them apart. The exact alternatives stay in {@code x-oneOf}.
 *   <li>A schema with no type is not marked nullable: it takes null anyway, and linters refuse the mark.
 * </ul>
 *
 * <p>No object says {@code additionalProperties: true}: the native Java client would read all its fields as null.
 */
final class ForGenerators {

    private static final JsonProvider JSON = JsonProvider.provider();

    private final JsonObject document;

    private ForGenerators(JsonObject document) {
        this.document = document;
    }

    static JsonObject rewrite(JsonObject document) {
        return new ForGenerators(document).rewrite(document, "").asJsonObject();
    }

    private JsonValue rewrite(JsonValue node, String place) {
        if (node instanceof JsonArray array) {
            return JSON.createArrayBuilder(
                            array.stream().map(each -> rewrite(each, place)).toList())
                    .build();
        }
        if (!(node instanceof JsonObject given)) {
            return node;
        }
        boolean isReply = place.contains("/responses/") && place.endsWith("/schema");
        JsonObject object = isReply && given.containsKey("oneOf") ? flattened(given) : given;
        JsonObjectBuilder copy = JSON.createObjectBuilder();
        object.forEach((name, value) -> copy.add(name, rewrite(value, place + "/" + name)));
        if (JsonValue.TRUE.equals(object.get("nullable"))
                && Stream.of("type", "allOf", "anyOf", "oneOf").noneMatch(object::containsKey)) {
            copy.remove("nullable");
        }
        return copy.build();
    }

    private JsonObject flattened(JsonObject union) {
        JsonArray alternatives = union.getJsonArray("oneOf");
        return JSON.createObjectBuilder(union)
                .remove("oneOf")
                .addAll(JSON.createObjectBuilder(eitherOf(alternatives.getValuesAs(JsonObject.class))))
                .add("x-oneOf", alternatives)
                .build();
    }

    /** One schema that takes whatever any of these takes. */
    private JsonObject eitherOf(List<JsonObject> schemas) {
        if (schemas.stream().distinct().count() == 1) {
            return schemas.get(0);
        }
        List<JsonObject> whole = schemas.stream().map(this::resolved).toList();
        JsonObjectBuilder either = JSON.createObjectBuilder();
        if (whole.stream().anyMatch(schema -> schema.getBoolean("nullable", false))) {
            either.add("nullable", true);
        }
        if (whole.stream().allMatch(schema -> schema.containsKey("items"))) {
            List<JsonObject> items =
                    whole.stream().map(schema -> schema.getJsonObject("items")).toList();
            return either.add("type", "array").add("items", eitherOf(items)).build();
        }
        Map<String, List<JsonObject>> fields = new LinkedHashMap<>();
        whole.stream()
                .flatMap(schema -> keyword(schema, "properties"))
                .forEach(properties -> properties
                        .asJsonObject()
                        .forEach((name, field) -> fields.computeIfAbsent(name, absent -> new ArrayList<>())
                                .add(field.asJsonObject())));
        if (fields.isEmpty()) {
            Set<String> types =
                    whole.stream().map(schema -> schema.getString("type", "")).collect(Collectors.toSet());
            return (types.size() == 1 && !types.contains("")
                            ? either.add("type", types.iterator().next())
                            : either)
                    .build();
        }
        JsonObjectBuilder properties = JSON.createObjectBuilder();
        fields.forEach((name, forms) -> properties.add(name, eitherOf(forms)));
        List<String> required = fields.keySet().stream()
                .filter(name -> whole.stream()
                        .allMatch(schema -> keyword(schema, "required")
                                .anyMatch(names -> names.asJsonArray().contains(JSON.createValue(name)))))
                .toList();
        if (!required.isEmpty()) {
            either.add("required", JSON.createArrayBuilder(required));
        }
        return either.add("type", "object").add("properties", properties).build();
    }

    /** A keyword's values in a schema and in all that it is composed of. */
    private Stream<JsonValue> keyword(JsonObject schema, String name) {
        Stream<JsonValue> inherited = Stream.ofNullable(schema.getJsonArray("allOf"))
                .flatMap(List::stream)
                .flatMap(part -> keyword(resolved(part.asJsonObject()), name));
        return Stream.concat(inherited, Stream.ofNullable(schema.get(name)));
    }

    private JsonObject resolved(JsonObject schema) {
        return schema.containsKey("$ref")
                ? resolved(
                        document.getValue(schema.getString("$ref").substring(1)).asJsonObject())
                : schema;
    }
}
