package org.esgrating.web.api.reply;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.stream.JsonGenerator;
import jakarta.json.stream.JsonGeneratorFactory;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.esgrating.json.ViewJson;
import org.esgrating.scoring.Constants;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Value;
import org.jspecify.annotations.Nullable;

/** Streams the fields of a JSON object. A null is written as null, and a {@link Text} in the caller's language. */
public final class JsonOut {

    private static final JsonGeneratorFactory GENERATORS = Json.createGeneratorFactory(Map.of());

    private final JsonGenerator json;
    private final Language language;
    private final ViewJson views;

    private JsonOut(JsonGenerator json, Language language) {
        this.json = json;
        this.language = language;
        this.views = new ViewJson(json, language);
    }

    /** Writes one object in UTF-8, and closes the stream. */
    public static void write(OutputStream stream, Language language, Consumer<JsonOut> fields) {
        JsonGenerator json = GENERATORS.createGenerator(stream, UTF_8).writeStartObject();
        fields.accept(new JsonOut(json, language));
        json.writeEnd().close();
    }

    public Language language() {
        return language;
    }

    public JsonOut putNull(String name) {
        json.writeNull(name);
        return this;
    }

    public JsonOut put(String name, @Nullable String value) {
        if (value == null) {
            return putNull(name);
        }
        json.write(name, value);
        return this;
    }

    public JsonOut put(String name, boolean value) {
        json.write(name, value);
        return this;
    }

    public JsonOut put(String name, long value) {
        json.write(name, value);
        return this;
    }

    public JsonOut put(String name, @Nullable Integer value) {
        return value == null ? putNull(name) : put(name, value.longValue());
    }

    public JsonOut put(String name, @Nullable Long value) {
        return value == null ? putNull(name) : put(name, value.longValue());
    }

    /** A number, never in exponent form. */
    public JsonOut put(String name, @Nullable BigDecimal value) {
        return view(name, value);
    }

    /** A number to six places. */
    public JsonOut put(String name, @Nullable Rational value) {
        return put(name, value == null ? null : value.shown());
    }

    public JsonOut put(String name, @Nullable Text value) {
        return put(name, value == null ? null : value.in(language));
    }

    public JsonOut put(String name, @Nullable LocalDate value) {
        return put(name, value == null ? null : value.toString());
    }

    public JsonOut put(String name, @Nullable Instant value) {
        return put(name, value == null ? null : value.toString());
    }

    /** An answer in the form that a request gives it. */
    public JsonOut put(String name, @Nullable Value answer) {
        return view(name, answer);
    }

    public JsonOut answers(String name, List<Value> answers) {
        return view(name, answers);
    }

    /** A constant in lower case with hyphens: {@code TOO_LARGE} is {@code too-large}. */
    public JsonOut constant(String name, @Nullable Enum<?> value) {
        return put(name, value == null ? null : Constants.id(value.name()));
    }

    /** A text in both languages, as {@code {"ru": …, "en": …}}. */
    public JsonOut both(String name, @Nullable Text value) {
        return object(name, value, JsonOut::fields);
    }

    public JsonOut strings(String name, Iterable<String> values) {
        json.writeStartArray(name);
        values.forEach(json::write);
        json.writeEnd();
        return this;
    }

    public JsonOut object(String name, Consumer<JsonOut> fields) {
        json.writeStartObject(name);
        fields.accept(this);
        json.writeEnd();
        return this;
    }

    /** An object made from a value, or null if there is none. */
    public <T> JsonOut object(String name, @Nullable T value, BiConsumer<JsonOut, T> fields) {
        return value == null ? putNull(name) : object(name, out -> fields.accept(out, value));
    }

    /** An array with one object for each item. */
    public <T> JsonOut objects(String name, Iterable<T> items, BiConsumer<JsonOut, T> fields) {
        json.writeStartArray(name);
        for (T item : items) {
            json.writeStartObject();
            fields.accept(this, item);
            json.writeEnd();
        }
        json.writeEnd();
        return this;
    }

    /** As {@link #objects}, for items that a source pushes one by one. */
    public <T> JsonOut streamed(String name, Consumer<Consumer<T>> source, BiConsumer<JsonOut, T> fields) {
        json.writeStartArray(name);
        source.accept(item -> {
            json.writeStartObject();
            fields.accept(this, item);
            json.writeEnd();
        });
        json.writeEnd();
        return this;
    }

    /** The fields of a view, as fields of the current object. */
    public JsonOut fields(Record view) {
        views.fields(view);
        return this;
    }

    /** A field that holds a view, a list or a map of views, or anything else that a view may hold. */
    public JsonOut view(String name, @Nullable Object value) {
        views.field(name, value);
        return this;
    }

    /** The array {@code errors}. */
    public JsonOut errors(List<Fault> faults) {
        return view("errors", faults);
    }

    /** The array {@code warnings}. */
    public JsonOut warnings(List<Warning> warnings) {
        return view("warnings", warnings);
    }
}
