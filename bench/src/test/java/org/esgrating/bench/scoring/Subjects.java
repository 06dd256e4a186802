package org.esgrating.bench.scoring;

import jakarta.json.Json;
import jakarta.json.JsonNumber;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Scorecard;

/** Invented, fully answered subjects: seeded variations on a profile's example, with no optional answers. */
public final class Subjects {

    public static final LocalDate AS_OF = LocalDate.of(2026, 3, 1);

    private Subjects() {}

    public static List<Map<String, Value>> of(Scorecard scorecard, int count) {
        Map<String, JsonValue> example =
                example(scorecard.about().id() + "-" + scorecard.questionnaire().profile());
        Random random = new Random(2026);
        List<Map<String, Value>> subjects = new ArrayList<>();
        while (subjects.size() < count) {
            Map<String, Value> answers = new LinkedHashMap<>();
            for (Question question : scorecard.questionnaire().questions()) {
                if (example.containsKey(question.id()) && question.presence() != Presence.OPTIONAL) {
                    answers.put(question.id(), varied(question, example.get(question.id()), random));
                }
            }
            try {
                scorecard.score(Submission.of(answers), AS_OF, false);
                subjects.add(answers);
            } catch (Refusal contradiction) {
                // Random answers may contradict each other; the next draw will do.
            }
        }
        return subjects;
    }

    private static Value varied(Question question, JsonValue given, Random random) {
        if (given instanceof JsonNumber number) {
            BigDecimal scaled = number.bigDecimalValue()
                    .multiply(BigDecimal.valueOf(40 + random.nextInt(140), 2))
                    .setScale(Math.max(0, number.bigDecimalValue().scale()), RoundingMode.HALF_UP);
            return Value.of(question.admits(Rational.of(scaled)) ? scaled : number.bigDecimalValue());
        }
        return given instanceof JsonString
                ? Value.of(question.optionIds()
                        .get(random.nextInt(question.options().size())))
                : Value.of(random.nextInt(4) > 0);
    }

    private static Map<String, JsonValue> example(String name) {
        try (Reader reader = Files.newBufferedReader(Path.of("../examples/" + name + ".json"))) {
            return Json.createReader(reader).readObject().getJsonObject("answers");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
