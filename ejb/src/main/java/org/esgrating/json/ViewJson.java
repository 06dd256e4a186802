package org.esgrating.json;

import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonGenerator;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import org.esgrating.scoring.Constants;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Value;
import org.jspecify.annotations.Nullable;

/** Writes views into a JSON object that is open. A null is written as null, and a {@link Text} in one language. */
public final class ViewJson {
    private static final JsonProvider PROVIDER = JsonProvider.provider();

    private final JsonGenerator json;
    private final Language language;

    public ViewJson(JsonGenerator json, Language language) {
        this.json = json;
        this.language = language;
    }

    /** A whole view as one object. */
    public static String text(Record view, Language language) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = PROVIDER.createGenerator(text)) {
            new ViewJson(json, language).value(view, false);
        }
        return text.toString();
    }

    /** The fields of a view. */
    public void fields(Record view) {
        fields(view.getClass(), view);
    }

    /** A field that holds a view, a list or a map of views, or anything else that a view may hold. */
    public void field(String name, @Nullable Object value) {
        json.writeKey(name);
        value(value, false);
    }

    private void fields(Class<?> type, @Nullable Object view) {
        for (ViewField field : ViewField.allOf(type)) {
            Object value = view == null ? null : field.valueIn(view);
            if (value == null && field.omitNull()) {
                continue;
            }
            if (!field.inline()) {
                json.writeKey(field.name());
                value(value, field.bothLanguages());
            } else if (value instanceof Map<?, ?> entries) {
                for (Enum<?> key : field.keys()) {
                    if (entries.containsKey(key) || !field.omitNull()) {
                        field(Constants.id(key.name()), entries.get(key));
                    }
                }
            } else {
                fields(field.accessor().getReturnType(), value);
            }
        }
    }

    private void value(@Nullable Object value, boolean bothLanguages) {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof String || value instanceof LocalDate || value instanceof Instant) {
            json.write(value.toString());
        } else if (value instanceof Enum<?> constant) {
            json.write(Constants.id(constant.name()));
        } else if (value instanceof Long || value instanceof Integer) {
            json.write(((Number) value).longValue());
        } else if (value instanceof Boolean flag) {
            json.write(flag);
        } else if (value instanceof BigDecimal number) {
            json.write(new PlainDecimal(number));
        } else if (value instanceof Rational number) {
            json.write(new PlainDecimal(number.shown()));
        } else if (value instanceof Text text && !bothLanguages) {
            json.write(text.in(language));
        } else if (value instanceof Value answer) {
            answer(answer);
        } else if (value instanceof Iterable<?> items) {
            json.writeStartArray();
            items.forEach(item -> value(item, bothLanguages));
            json.writeEnd();
        } else if (value instanceof Map<?, ?> entries) {
            json.writeStartObject();
            entries.forEach((key, item) -> {
                json.writeKey(key instanceof Enum<?> constant ? Constants.id(constant.name()) : key.toString());
                value(item, bothLanguages);
            });
            json.writeEnd();
        } else {
            json.writeStartObject();
            fields(value.getClass(), value);
            json.writeEnd();
        }
    }

    private void answer(@Nullable Value answer) {
        if (answer instanceof Value.Flag flag) {
            json.write(flag.yes());
        } else if (answer instanceof Value.Decimal decimal) {
            json.write(new PlainDecimal(decimal.number()));
        } else if (answer instanceof Value.Word word) {
            json.write(word.text());
        } else if (answer instanceof Value.Day day) {
            json.write(day.date().toString());
        } else if (answer instanceof Value.Items items) {
            json.writeStartArray();
            items.ids().forEach(json::write);
            json.writeEnd();
        } else {
            json.writeNull();
        }
    }

    /** JSON-P writes a number by its toString, which would turn 0.0000001 into 1E-7. */
    private static final class PlainDecimal extends BigDecimal {
        PlainDecimal(BigDecimal number) {
            super(number.unscaledValue(), number.scale());
        }

        @Override
        public String toString() {
            return toPlainString();
        }
    }
}
