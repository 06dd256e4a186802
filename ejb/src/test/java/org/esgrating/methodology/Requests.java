package org.esgrating.methodology;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.ScoreRequest;

/** Requests for tests: from JSON, and from a short notation. */
public final class Requests {

    public static final LocalDate TODAY = LocalDate.of(2026, 3, 1);

    private Requests() {}

    /** Reads {@code "a.b=1.5 c.d=yes e.f=option g.h=- i.j=[x,y]"}: yes and no are flags, and a dash is no answer. */
    public static Map<String, Value> answers(String written) {
        Map<String, Value> answers = new LinkedHashMap<>();
        for (String pair : written.strip().split("\\s+")) {
            if (!pair.isEmpty()) {
                answers.put(pair.substring(0, pair.indexOf('=')), value(pair.substring(pair.indexOf('=') + 1)));
            }
        }
        return answers;
    }

    /** A word in single quotes stays a word, so that {@code 'yes'} can name an option. */
    private static Value value(String written) {
        if (written.equals("yes") || written.equals("no")) {
            return Value.of(written.equals("yes"));
        }
        if (written.matches("-?\\d+(\\.\\d+)?")) {
            return Value.of(new BigDecimal(written));
        }
        if (written.startsWith("[")) {
            String items = written.substring(1, written.length() - 1);
            return new Value.Items(items.isEmpty() ? List.of() : List.of(items.split(",")));
        }
        return written.equals("-") ? Value.BLANK : Value.of(written.replace("'", ""));
    }

    /** The request with some answers changed, in the notation of {@link #answers(String)}. */
    public static ScoreRequest changed(ScoreRequest request, String changes) {
        Submission sent = request.submission();
        Map<String, Value> answers = new LinkedHashMap<>(sent.answers());
        answers.putAll(answers(changes));
        return new ScoreRequest(
                request.profile(), request.asOf(), new Submission(answers, sent.reasons(), sent.borrowed()));
    }

    public static ScoreRequest request(JsonObject json) {
        return new ScoreRequest(
                json.getString("profile"),
                json.containsKey("asOf") ? LocalDate.parse(json.getString("asOf")) : null,
                new Submission(
                        answers(json),
                        map(json, "reasons", text -> ((JsonString) text).getString()),
                        map(json, "borrowed", text -> ((JsonString) text).getString())));
    }

    /** The {@code answers} of a request or a participant. */
    public static Map<String, Value> answers(JsonObject holder) {
        return map(holder, "answers", Requests::value);
    }

    /** The request in {@code examples/<name>.json}. */
    public static ScoreRequest example(String name) {
        try {
            return request(json(Files.readString(projectRoot().resolve("examples/" + name + ".json"))));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** A methodology's worked cases, each with its {@code name}, {@code request} and {@code expected}. */
    public static List<JsonObject> cases(String methodology) {
        return CaseFiles.of(methodology).stream().map(CaseFiles::asJson).toList();
    }

    public static JsonObject json(String text) {
        return Json.createReader(new StringReader(text)).readObject();
    }

    public static Path projectRoot() {
        Path folder = Path.of("").toAbsolutePath();
        while (!Files.isDirectory(folder.resolve("docs"))) {
            folder = folder.getParent();
        }
        return folder;
    }

    private static <T> Map<String, T> map(JsonObject json, String key, Function<JsonValue, T> reader) {
        Map<String, T> map = new LinkedHashMap<>();
        if (json.containsKey(key)) {
            json.getJsonObject(key).forEach((id, value) -> map.put(id, reader.apply(value)));
        }
        return map;
    }

    private static Value value(JsonValue json) {
        return switch (json.getValueType()) {
            case TRUE -> Value.YES;
            case FALSE -> Value.NO;
            case NUMBER -> Value.of(((JsonNumber) json).bigDecimalValue());
            case STRING -> Value.of(((JsonString) json).getString());
            case ARRAY -> new Value.Items(((JsonArray) json).getValuesAs(JsonString::getString));
            default -> Value.BLANK;
        };
    }
}
