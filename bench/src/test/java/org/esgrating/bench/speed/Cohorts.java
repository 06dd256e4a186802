package org.esgrating.bench.speed;

import static org.esgrating.register.action.StoredJson.JSON;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.esgrating.register.action.StoredJson;

/** Invented, seeded requests for the two rankings. */
final class Cohorts {

    /** The INFRAGREEN results of one company. */
    static final int RESULTS_EACH = 4;

    private static final int INDUSTRIES = 10;
    private static final int SOURCES = 20;

    private Cohorts() {}

    /** The example's participants in turn, each with its large figures changed, so that no two scores are alike. */
    static String forbes(int participants) {
        List<JsonObject> examples = example().getJsonArray("participants").getValuesAs(JsonObject.class);
        Random random = new Random(2026);
        return IntStream.range(0, participants)
                .mapToObj(i -> {
                    JsonObject example = examples.get(i % examples.size());
                    return JSON.createObjectBuilder(example)
                            .add("key", "c" + i)
                            .add("name", Names.invented(i))
                            .add("industry", example.getString("industry") + " " + random.nextInt(INDUSTRIES))
                            .add("answers", varied(example.getJsonObject("answers"), random))
                            .build()
                            .toString();
                })
                .collect(Collectors.joining(",", "{\"participants\":[", "]}"));
    }

    /** Results that give only names, so that the companies are found by matching them. */
    static String infragreen(int results) {
        Random random = new Random(2026);
        String sources = IntStream.range(0, SOURCES)
                .mapToObj(i -> "{\"id\":\"s%s\",\"name\":\"Источник %s\",\"group\":%s,\"type\":1,\"max\":100}"
                        .formatted(i, i, 1 + i % 4))
                .collect(Collectors.joining(","));
        return IntStream.range(0, results)
                .mapToObj(i -> {
                    int company = i / RESULTS_EACH;
                    String name = Names.invented(company);
                    return "{\"name\":\"%s\",\"industry\":\"Отрасль %s\",\"source\":\"s%s\",\"value\":%s}"
                            .formatted(
                                    i % 2 == 0 ? name : "ПАО «" + name + "»",
                                    company % INDUSTRIES,
                                    (company + i % RESULTS_EACH) % SOURCES,
                                    BigDecimal.valueOf(random.nextInt(10_001), 2));
                })
                .collect(Collectors.joining(",", "{\"sources\":[" + sources + "],\"results\":[", "]}"));
    }

    private static JsonObjectBuilder varied(JsonObject answers, Random random) {
        JsonObjectBuilder varied = JSON.createObjectBuilder(answers);
        answers.forEach((id, answer) -> {
            if (answer instanceof JsonNumber number && number.doubleValue() > 100) {
                BigDecimal factor = BigDecimal.valueOf(950_000 + random.nextInt(100_000), 6);
                varied.add(id, number.bigDecimalValue().multiply(factor).setScale(0, RoundingMode.HALF_UP));
            }
        });
        return varied;
    }

    private static JsonObject example() {
        try {
            return StoredJson.parse(Files.readString(Path.of("../examples/forbes-cohort.json")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
