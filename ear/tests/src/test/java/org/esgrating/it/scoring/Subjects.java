package org.esgrating.it.scoring;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esgrating.it.support.Project;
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
        return Stream.of("bik", "expert-ra", "nkr", "nkr-edges").flatMap(file -> {
            List<JsonObject> cases = Project.read("ejb/src/test/resources/cases/" + file + ".jsonl")
                    .lines()
                    .map(Subjects::parse)
                    .toList();
            return IntStream.range(0, cases.size())
                    .mapToObj(i -> Arguments.of(
                            file + " line " + (i + 1),
                            file.replace("-edges", ""),
                            cases.get(i).getJsonObject("request"),
                            cases.get(i).getJsonObject("expected")));
        });
    }
}
