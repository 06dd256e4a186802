package org.esgrating.it.scoring;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.StringReader;
import java.util.stream.Stream;
import org.esgrating.it.support.WorkedCases;
import org.junit.jupiter.params.provider.Arguments;

/** Requests about invented subjects. */
final class Subjects {

    private Subjects() {}

    static JsonObject parse(String json) {
        try (JsonReader reader = Json.createReader(new StringReader(json))) {
            return reader.readObject();
        }
    }

    /** Every model-computed worked case: its methodology, a name, its request and what is expected. */
    static Stream<Arguments> workedCases() {
        return Stream.of("bik", "expert-ra", "nkr")
                .flatMap(id -> WorkedCases.of(id).stream()
                        .map(each -> Arguments.of(
                                id + ": " + each.getString("name"),
                                id,
                                each.getJsonObject("request"),
                                each.getJsonObject("expected"))));
    }
}
