package org.esgrating.register.table;

import jakarta.json.Json;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonReader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.esgrating.table.read.Assignment;
import org.jspecify.annotations.Nullable;

/** An assignment as it is stored. Row numbers and the sheet hold for one file only, and are not. */
final class StoredAssignments {
    private StoredAssignments() {}

    static String write(Assignment assignment) {
        JsonArrayBuilder columns = Json.createArrayBuilder();
        assignment
                .columns()
                .forEach(each -> columns.add(texts(
                        each.heading(),
                        each.column(),
                        each.to(),
                        each.multiplier() == null ? null : each.multiplier().toPlainString())));
        JsonArrayBuilder keep = Json.createArrayBuilder();
        assignment.keep().forEach(each -> keep.add(texts(each.heading(), each.column(), each.value(), null)));
        return Json.createObjectBuilder()
                .add("columns", columns)
                .add("keep", keep)
                .build()
                .toString();
    }

    static Assignment read(String json) {
        try (JsonReader reader = Json.createReader(new StringReader(json))) {
            JsonObject stored = reader.readObject();
            List<Assignment.Column> columns = stored.getJsonArray("columns").getValuesAs(JsonObject.class).stream()
                    .map(each -> new Assignment.Column(
                            each.getString("heading", null),
                            each.getString("column", null),
                            each.getString("value", null),
                            each.containsKey("multiplier") ? new BigDecimal(each.getString("multiplier")) : null))
                    .toList();
            List<Assignment.Keep> keep = stored.getJsonArray("keep").getValuesAs(JsonObject.class).stream()
                    .map(each -> new Assignment.Keep(
                            each.getString("heading", null), each.getString("column", null), each.getString("value")))
                    .toList();
            return new Assignment(null, null, columns, keep, List.of(), List.of());
        }
    }

    private static JsonObjectBuilder texts(
            @Nullable String heading, @Nullable String column, @Nullable String value, @Nullable String multiplier) {
        JsonObjectBuilder object = Json.createObjectBuilder();
        Optional.ofNullable(heading).ifPresent(text -> object.add("heading", text));
        Optional.ofNullable(column).ifPresent(text -> object.add("column", text));
        Optional.ofNullable(value).ifPresent(text -> object.add("value", text));
        Optional.ofNullable(multiplier).ifPresent(text -> object.add("multiplier", text));
        return object;
    }
}
