package org.esgrating.web.api.openapi;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.spi.JsonProvider;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.esgrating.json.ViewField;
import org.esgrating.scoring.Constants;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Value;
import org.esgrating.view.Doc;
import org.esgrating.view.FixedValues;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

/** Derives OpenAPI schemas from view records. It mirrors what {@link JsonOut} writes. */
final class ViewSchemas {

    private static final JsonProvider JSON = JsonProvider.provider();

    /** The type of each simple value, and its format if it has one. */
    private static final Map<Class<?>, List<String>> SIMPLE = Map.ofEntries(
            Map.entry(String.class, List.of("string")),
            Map.entry(LocalDate.class, List.of("string", "date")),
            Map.entry(Instant.class, List.of("string", "date-time")),
            Map.entry(boolean.class, List.of("boolean")),
            Map.entry(Boolean.class, List.of("boolean")),
            Map.entry(int.class, List.of("integer")),
            Map.entry(Integer.class, List.of("integer")),
            Map.entry(long.class, List.of("integer", "int64")),
            Map.entry(Long.class, List.of("integer", "int64")),
            Map.entry(BigDecimal.class, List.of("number")),
            Map.entry(Rational.class, List.of("number")));

    private final Map<String, Class<?>> owners = new HashMap<>();
    private final Map<String, JsonObject> schemas = new TreeMap<>();

    /** A reference to the schema of a record, which is named without {@code org.esgrating}: {@code access.ApiKey.Issued}. */
    JsonObject reference(String view, boolean nullable) {
        String binaryName = "org.esgrating." + view.replaceAll("(?<=[A-Z]\\w{0,99})\\.", "\\$");
        try {
            return named(Class.forName(binaryName), nullable).build();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("No record is named " + view, e);
        }
    }

    /** Every schema that has been referred to, by name. */
    JsonObject all() {
        JsonObjectBuilder all = JSON.createObjectBuilder();
        schemas.forEach(all::add);
        return all.build();
    }

    // OpenAPI 3.0 cannot make a reference nullable, so a view that may be null has a second schema.
    private JsonObjectBuilder named(Class<?> view, boolean nullable) {
        SchemaName given = view.getAnnotation(SchemaName.class);
        String name = (given == null ? view.getSimpleName() : given.value()) + (nullable ? "OrNull" : "");
        Class<?> owner = owners.putIfAbsent(name, view);
        if (owner == null) {
            JsonObjectBuilder properties = JSON.createObjectBuilder();
            List<String> required = new ArrayList<>();
            addFields(view, false, false, properties, required);
            JsonObjectBuilder schema = typed("object", nullable).add("properties", properties);
            if (!required.isEmpty()) {
                schema.add("required", JSON.createArrayBuilder(required));
            }
            schemas.put(name, described(schema.build(), view));
        } else if (owner != view) {
            throw new IllegalStateException(view + " and " + owner + " are both named " + name + "; use @SchemaName");
        }
        return referTo(name);
    }

    private void addFields(
            Class<?> view,
            boolean allNullable,
            boolean allOptional,
            JsonObjectBuilder properties,
            List<String> required) {
        for (ViewField field : ViewField.allOf(view)) {
            boolean absent = allNullable || field.type().isAnnotationPresent(Nullable.class);
            boolean nullable = absent && !field.omitNull();
            boolean optional = allOptional || field.omitNull();
            if (!field.inline()) {
                SchemaName written = field.accessor().getAnnotation(SchemaName.class);
                JsonObjectBuilder schema = written == null
                        ? schema(field.type(), nullable, field.bothLanguages())
                        : referTo(written.value());
                properties.add(field.name(), described(schema.build(), field.accessor()));
                if (!nullable && !optional) {
                    required.add(field.name());
                }
            } else if (field.accessor().getReturnType() == Map.class) {
                JsonObject entry = schema(argument(field.type(), 1), !field.omitNull(), false)
                        .build();
                field.keys().forEach(key -> properties.add(Constants.id(key.name()), entry));
            } else {
                addFields(field.accessor().getReturnType(), nullable, optional, properties, required);
            }
        }
    }

    private JsonObjectBuilder schema(AnnotatedType annotated, boolean nullable, boolean bothLanguages) {
        Class<?> type = (Class<?>)
                (annotated.getType() instanceof ParameterizedType generic ? generic.getRawType() : annotated.getType());
        List<String> simple = SIMPLE.get(type == Text.class && !bothLanguages ? String.class : type);
        if (simple != null) {
            JsonObjectBuilder schema = typed(simple.get(0), nullable);
            return simple.size() == 1 ? schema : schema.add("format", simple.get(1));
        }
        if (type.isEnum()) {
            return constants(type, nullable);
        }
        if (type == Value.class) {
            return referTo("Answer");
        }
        if (Iterable.class.isAssignableFrom(type)) {
            return typed("array", nullable).add("items", member(argument(annotated, 0), bothLanguages));
        }
        if (Map.class.isAssignableFrom(type)) {
            return typed("object", nullable).add("additionalProperties", member(argument(annotated, 1), bothLanguages));
        }
        return named(type, nullable);
    }

    private JsonObjectBuilder member(AnnotatedType type, boolean bothLanguages) {
        return schema(type, type.isAnnotationPresent(Nullable.class), bothLanguages);
    }

    private static JsonObjectBuilder constants(Class<?> type, boolean nullable) {
        List<String> ids = Stream.of((Enum<?>[]) type.getEnumConstants())
                .map(each -> Constants.id(each.name()))
                .toList();
        if (!type.isAnnotationPresent(FixedValues.class)) {
            return typed("string", nullable).add("description", "One of " + String.join(", ", ids) + ".");
        }
        JsonArrayBuilder values = JSON.createArrayBuilder(ids);
        return typed("string", nullable).add("enum", nullable ? values.addNull() : values);
    }

    // Whatever stands beside a reference is ignored.
    private static JsonObject described(JsonObject schema, AnnotatedElement source) {
        Doc doc = source.getAnnotation(Doc.class);
        if (doc == null || schema.containsKey("$ref")) {
            return schema;
        }
        return JSON.createObjectBuilder(schema)
                .add("description", (doc.value() + " " + schema.getString("description", "")).strip())
                .build();
    }

    private static AnnotatedType argument(AnnotatedType generic, int index) {
        return ((AnnotatedParameterizedType) generic).getAnnotatedActualTypeArguments()[index];
    }

    private static JsonObjectBuilder typed(String type, boolean nullable) {
        JsonObjectBuilder schema = JSON.createObjectBuilder().add("type", type);
        return nullable ? schema.add("nullable", true) : schema;
    }

    private static JsonObjectBuilder referTo(String name) {
        return JSON.createObjectBuilder().add("$ref", "#/components/schemas/" + name);
    }
}
