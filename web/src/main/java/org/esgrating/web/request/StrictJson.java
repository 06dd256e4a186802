package org.esgrating.web.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.stream.JsonLocation;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParserFactory;
import jakarta.json.stream.JsonParsingException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.esgrating.capacity.BodyMeter;
import org.esgrating.request.Bodies;
import org.esgrating.request.Failures;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Value;
import org.jspecify.annotations.Nullable;

/** Parses one JSON document in UTF-8, of bounded size and depth, with no repeated keys. */
final class StrictJson {

    // The body has a limit of its own; newer versions of Parsson would stop at 15 million characters.
    private static final JsonParserFactory PARSERS =
            Json.createParserFactory(Map.of("org.eclipse.parsson.maxParsingLimit", Integer.MAX_VALUE));
    private static final JsonTree TRUE = new JsonTree.Plain(Value.YES);
    private static final JsonTree FALSE = new JsonTree.Plain(Value.NO);
    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final int LONGEST_NUMBER = 200;
    private static final int FEWEST_TO_SHARE = 1000;
    private static final int MOST_SHARED = 20_000;
    // A value costs far more memory than the two bytes of "0,", so their number has a limit of its own.
    private static final int BYTES_PER_VALUE = 16;

    private final JsonParser parser;
    private final BodyMeter meter;
    private final long mostValues;
    private long values;
    private final List<Fault> repeated = new ArrayList<>();
    // The way down to the current value: a key, or where that is null, an index.
    private final @Nullable String[] keys = new String[Bodies.DEEPEST];
    private final int[] indexes = new int[Bodies.DEEPEST];
    // The rows of a cohort repeat the same keys, options and figures, which are kept once.
    private final Map<String, String> sharedKeys = new HashMap<>();
    private final Map<String, JsonTree> sharedWords = new HashMap<>();
    private final Map<String, JsonTree> sharedNumbers = new HashMap<>();

    private StrictJson(JsonParser parser, BodyMeter meter, long mostBytes) {
        this.meter = meter;
        this.parser = parser;
        this.mostValues = Math.max(mostBytes, Bodies.SMALL) / BYTES_PER_VALUE;
    }

    /** The document, or null if the body has no bytes. */
    static @Nullable JsonTree parse(InputStream body, long mostBytes) {
        LimitedStream limited = new LimitedStream(body, mostBytes);
        PushbackReader text = new PushbackReader(new InputStreamReader(limited, UTF_8.newDecoder()));
        try {
            int first = text.read();
            if (first < 0) {
                return null;
            }
            if (first != BYTE_ORDER_MARK) {
                text.unread(first);
            }
            try (JsonParser parser = PARSERS.createParser(text)) {
                return new StrictJson(parser, limited.meter(), mostBytes).document();
            }
        } catch (JsonParsingException broken) {
            throw notJson(broken.getLocation());
        } catch (JsonException | IOException failure) {
            throw Failures.cause(failure, CharacterCodingException.class).isPresent()
                    ? Bodies.unreadable(new Text(
                            "Тело запроса не в кодировке UTF-8; для JSON допускается только она.",
                            "The body is not UTF-8, the only encoding allowed for JSON."))
                    : Bodies.cutShort();
        }
    }

    private JsonTree document() {
        JsonTree root = value(next(), 0);
        if (parser.hasNext()) {
            throw notJson(parser.getLocation());
        }
        if (!repeated.isEmpty()) {
            throw new Refusal(Refusal.Kind.UNREADABLE, repeated);
        }
        return root;
    }

    private JsonParser.Event next() {
        if (!parser.hasNext()) {
            throw notJson(parser.getLocation());
        }
        JsonParser.Event event = parser.next();
        // So an object or an array counts twice, as it should.
        if (event != JsonParser.Event.KEY_NAME) {
            meter.value();
        }
        return event;
    }

    private JsonTree value(JsonParser.Event event, int depth) {
        if (++values > mostValues) {
            throw Bodies.overLimit(Text.of(
                    "В теле запроса слишком много значений; допускается не более %s.",
                    "The body has too many values; at most %s are allowed.", mostValues));
        }
        if (depth == Bodies.DEEPEST
                && (event == JsonParser.Event.START_OBJECT || event == JsonParser.Event.START_ARRAY)) {
            throw Bodies.tooDeep();
        }
        return switch (event) {
            case START_OBJECT -> members(depth);
            case START_ARRAY -> elements(depth);
            case VALUE_STRING -> shared(sharedWords, parser.getString(), word -> new JsonTree.Plain(Value.of(word)));
            case VALUE_NUMBER -> shared(sharedNumbers, parser.getString(), StrictJson::number);
            case VALUE_TRUE -> TRUE;
            case VALUE_FALSE -> FALSE;
            case VALUE_NULL -> JsonTree.Plain.NULL;
            case KEY_NAME, END_OBJECT, END_ARRAY -> throw notJson(parser.getLocation());
        };
    }

    private JsonTree members(int depth) {
        Map<String, JsonTree> members = new LinkedHashMap<>();
        while (next() != JsonParser.Event.END_OBJECT) {
            String key = shared(sharedKeys, parser.getString(), Function.identity());
            keys[depth] = key;
            if (members.put(key, value(next(), depth + 1)) != null && repeated.size() < Faults.MOST) {
                repeated.add(Bodies.repeated(path(depth)));
            }
        }
        return JsonTree.Members.of(members);
    }

    private JsonTree elements(int depth) {
        List<JsonTree> elements = new ArrayList<>();
        keys[depth] = null;
        for (JsonParser.Event event = next(); event != JsonParser.Event.END_ARRAY; event = next()) {
            indexes[depth] = elements.size();
            elements.add(value(event, depth + 1));
        }
        return new JsonTree.Elements(elements);
    }

    private String path(int depth) {
        String path = "";
        for (int level = 0; level <= depth; level++) {
            String key = keys[level];
            path = key == null ? Field.pathOf(path, indexes[level]) : Field.pathOf(path, key);
        }
        return path;
    }

    static JsonTree number(String written) {
        try {
            return written.length() > LONGEST_NUMBER
                    ? new JsonTree.Absurd(written)
                    : new JsonTree.Plain(Value.of(new BigDecimal(written)));
        } catch (NumberFormatException exponentOverflow) {
            return new JsonTree.Absurd(written);
        }
    }

    private <T> T shared(Map<String, T> seen, String text, Function<String, T> make) {
        if (values < FEWEST_TO_SHARE) {
            return make.apply(text);
        }
        T known = seen.get(text);
        if (known != null) {
            return known;
        }
        T made = make.apply(text);
        if (seen.size() < MOST_SHARED) {
            seen.put(text, made);
        }
        return made;
    }

    private static Refusal notJson(JsonLocation where) {
        return Bodies.unreadable(Text.of(
                "Ошибка в JSON около строки %s, позиции %s. Допускается один законченный документ JSON без комментариев и лишних запятых.",
                "The JSON is broken near line %s, column %s. One complete JSON document is allowed, with no comments or trailing commas.",
                where.getLineNumber(),
                where.getColumnNumber()));
    }
}
