package org.esgrating.it.compatibility;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The terms of an OpenAPI document. A schema is read once for each way that it travels: in, or out. */
final class RestTerms {

    private static final List<String> METHODS = List.of("get", "post", "put", "patch", "delete");
    private static final List<String> LIMITS =
            List.of("minimum", "maximum", "minLength", "maxLength", "minItems", "maxItems", "pattern");

    private final JsonObject document;
    private final Terms terms = new Terms();
    private final Set<String> visited = new HashSet<>();

    private RestTerms(JsonObject document) {
        this.document = document;
    }

    static Terms of(JsonObject document) {
        RestTerms reader = new RestTerms(document);
        document.getJsonObject("paths")
                .forEach((path, item) -> METHODS.stream()
                        .filter(item.asJsonObject()::containsKey)
                        .forEach(method -> reader.operation(method + " " + path, item.asJsonObject(), method)));
        return reader.terms;
    }

    private void operation(String route, JsonObject item, String method) {
        JsonObject operation = item.getJsonObject(method);
        terms.promise(route);
        terms.promise(route + " is named " + operation.getString("operationId", ""));
        if (operation.containsKey("security")
                && !objects(operation, "security").contains(JsonValue.EMPTY_JSON_OBJECT)) {
            terms.demand(route, "an account");
        }
        for (JsonObject holder : List.of(item, operation)) {
            for (JsonObject given : objects(holder, "parameters")) {
                JsonObject parameter = resolved(given);
                String name = parameter.getString("in") + " " + parameter.getString("name");
                schema(true, route + " " + name, parameter.getJsonObject("schema"));
                if (parameter.getBoolean("required", false)) {
                    terms.demand(route, name);
                }
            }
        }
        JsonObject body = resolved(object(operation, "requestBody"));
        if (body.getBoolean("required", false)) {
            terms.demand(route, "a body");
        }
        content(true, route + " takes", body);
        object(operation, "responses").forEach((status, reply) -> {
            terms.promise(route + " gives " + status);
            content(false, route + " gives " + status, resolved(reply.asJsonObject()));
        });
    }

    private void content(boolean incoming, String place, JsonObject holder) {
        object(holder, "content")
                .forEach((type, media) -> schema(incoming, place + " " + type, object(media.asJsonObject(), "schema")));
    }

    private void schema(boolean incoming, String place, JsonObject schema) {
        terms.promise(place);
        if (schema.containsKey("$ref")) {
            String name = (incoming ? "in " : "out ") + schema.getString("$ref").replaceAll(".*/", "");
            terms.promise(place + " is " + name);
            if (visited.add(name)) {
                schema(incoming, name, resolved(schema));
            }
            return;
        }
        for (String key : List.of("type", "format")) {
            if (schema.containsKey(key)) {
                terms.promise(place + " " + key + " " + schema.getString(key));
            }
        }
        object(schema, "properties")
                .forEach((name, field) -> schema(incoming, place + "." + name, field.asJsonObject()));
        for (String key : List.of("items", "additionalProperties")) {
            if (schema.get(key) instanceof JsonObject member) {
                schema(incoming, place + "[]", member);
            }
        }
        List.of("allOf", "oneOf", "anyOf", "x-oneOf")
                .forEach(key -> objects(schema, key).forEach(part -> schema(incoming, place, part)));
        values(schema, "enum").forEach(value -> terms.promise(place + " may be " + value));
        constraints(incoming, place, schema);
    }

    /** What is a demand on a request is a promise about a reply, and the other way round. */
    private void constraints(boolean incoming, String place, JsonObject schema) {
        for (JsonValue field : values(schema, "required")) {
            if (incoming) {
                terms.demand(place, "has " + field);
            } else {
                terms.promise(place + " has " + field);
            }
        }
        boolean takesAnything = incoming && schema.keySet().equals(Set.of("description"));
        if (schema.getBoolean("nullable", takesAnything)) {
            if (incoming) {
                terms.promise(place + " may be null");
            } else {
                terms.demand(place, "may be null");
            }
        }
        if (incoming) {
            LIMITS.stream()
                    .filter(schema::containsKey)
                    .forEach(limit -> terms.demand(place, limit + " " + schema.get(limit)));
        }
    }

    private JsonObject resolved(JsonObject node) {
        return node.containsKey("$ref")
                ? document.getValue(node.getString("$ref").substring(1)).asJsonObject()
                : node;
    }

    private static JsonObject object(JsonObject holder, String key) {
        return holder.getOrDefault(key, JsonValue.EMPTY_JSON_OBJECT).asJsonObject();
    }

    private static List<JsonValue> values(JsonObject holder, String key) {
        return holder.getOrDefault(key, JsonValue.EMPTY_JSON_ARRAY).asJsonArray();
    }

    private static List<JsonObject> objects(JsonObject holder, String key) {
        return values(holder, key).stream().map(JsonValue::asJsonObject).toList();
    }
}
