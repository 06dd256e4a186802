package org.esgrating.register.action;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.esgrating.register.rating.Coded;
import org.jspecify.annotations.Nullable;

/** What the stored forms of actions share: objects whose null fields are left out. */
public final class StoredJson {

    // Finding the provider costs more than writing a document.
    public static final JsonProvider JSON = JsonProvider.provider();

    private final JsonObjectBuilder builder = JSON.createObjectBuilder();

    public StoredJson text(String name, @Nullable Object value) {
        return value(
                name, value, given -> JSON.createValue(given instanceof Coded coded ? coded.id() : given.toString()));
    }

    public StoredJson flag(String name, @Nullable Boolean value) {
        return value(name, value, yes -> yes ? JsonValue.TRUE : JsonValue.FALSE);
    }

    public StoredJson number(String name, @Nullable BigDecimal value) {
        return value(name, value, JSON::createValue);
    }

    public <T> StoredJson value(String name, @Nullable T value, Function<T, JsonValue> writer) {
        if (value != null) {
            builder.add(name, writer.apply(value));
        }
        return this;
    }

    public <T> StoredJson map(String name, Map<String, T> map, Function<T, JsonValue> writer) {
        StoredJson entries = new StoredJson();
        map.forEach((key, value) -> entries.value(key, value, writer));
        builder.add(name, entries.build());
        return this;
    }

    public JsonObject build() {
        return builder.build();
    }

    public static JsonObject parse(String text) {
        try (JsonReader reader = JSON.createReader(new StringReader(text))) {
            return reader.readObject();
        }
    }

    public static <T> @Nullable T objectIn(JsonObject json, String name, Function<JsonObject, T> reader) {
        return json.containsKey(name) ? reader.apply(json.getJsonObject(name)) : null;
    }

    public static <T> @Nullable T textIn(JsonObject json, String name, Function<String, T> reader) {
        return json.containsKey(name) ? reader.apply(json.getString(name)) : null;
    }

    public static <C extends Coded> @Nullable C codeIn(JsonObject json, String name, C[] constants) {
        return Coded.ofNullable(constants, json.getString(name, null));
    }

    public static <T> Map<String, T> mapIn(JsonObject json, String name, Function<JsonValue, T> reader) {
        Map<String, T> map = new LinkedHashMap<>();
        json.getJsonObject(name).forEach((key, value) -> map.put(key, reader.apply(value)));
        return Collections.unmodifiableMap(map);
    }

    public static String string(JsonValue value) {
        return ((JsonString) value).getString();
    }

    public static BigDecimal decimal(JsonValue value) {
        return ((JsonNumber) value).bigDecimalValue();
    }

    public static JsonValue strings(List<String> strings) {
        return JSON.createArrayBuilder(strings).build();
    }
}
