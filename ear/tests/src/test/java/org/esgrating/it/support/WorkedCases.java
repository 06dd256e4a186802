package org.esgrating.it.support;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The model-computed cases that lie beside a built-in definition. */
public final class WorkedCases {

    private WorkedCases() {}

    public static List<JsonObject> of(String methodology) {
        try (Stream<Path> files =
                Files.list(Project.file("ejb/src/main/resources/methodologies/" + methodology + "/cases"))) {
            return files.sorted().map(WorkedCases::asJson).toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** A case as the JSON of its name, its request and the expected part of the reply. */
    private static JsonObject asJson(Path file) {
        JsonObject written;
        try {
            Object yaml = new Load(LoadSettings.builder().build()).loadFromString(Files.readString(file));
            written = Json.createArrayBuilder(List.of(yaml)).build().getJsonObject(0);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        JsonObjectBuilder json = Json.createObjectBuilder().add("name", written.get("name"));
        JsonObject expected = written.getJsonObject("expect");
        if (written.containsKey("request")) {
            return json.add("request", written.get("request"))
                    .add("expected", expected)
                    .build();
        }
        return json.add(
                        "request",
                        Json.createObjectBuilder()
                                .add("profile", written.get("profile"))
                                .add("asOf", written.get("as-of"))
                                .add("answers", written.get("answers")))
                .add(
                        "expected",
                        Json.createObjectBuilder(expected)
                                .remove("base-grade")
                                .add("baseGrade", expected.get("base-grade")))
                .build();
    }
}
