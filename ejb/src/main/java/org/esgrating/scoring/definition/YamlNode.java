package org.esgrating.scoring.definition;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.esgrating.scoring.Dates;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * A place in a YAML document: exactly one of a scalar, a list and a map. Scalars stay as written, so that no number
 * passes through floating point. Every accessor refuses, naming the line, when the place holds something else.
 */
public record YamlNode(
        Place place,
        @Nullable String scalar,
        @Nullable List<YamlNode> items,
        @Nullable Map<String, YamlNode> fields) {

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,20}(\\.\\d{1,20})?");
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,6}");
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");

    /** The refusal of a definition because of this place. */
    public Refusal wrong(String ru, String en, Object... arguments) {
        return place.wrong(Text.of(ru, en, arguments));
    }

    public int line() {
        return place.line();
    }

    public String string() {
        if (scalar == null || scalar.isBlank()) {
            throw wrong("нужно одно непустое значение", "a single value that is not empty is needed");
        }
        return scalar;
    }

    public List<YamlNode> list() {
        if (items == null) {
            throw wrong("нужен список", "a list is needed");
        }
        return items;
    }

    /** The fields, in the order of the document. */
    public Map<String, YamlNode> map() {
        if (fields == null) {
            throw wrong("нужен набор «ключ: значение»", "a map of keys and values is needed");
        }
        return fields;
    }

    public Optional<YamlNode> find(String key) {
        return Optional.ofNullable(map().get(key));
    }

    public YamlNode get(String key) {
        return find(key).orElseThrow(() -> wrong("нет ключа %s", "the key %s is missing", key));
    }

    /** Reads an optional field. */
    public <T> @Nullable T orNull(String key, Function<YamlNode, T> reader) {
        return find(key).map(reader).orElse(null);
    }

    /** Reads each item of an optional list. */
    public <T> List<T> each(String key, Function<YamlNode, T> reader) {
        return find(key).map(YamlNode::list).orElse(List.of()).stream()
                .map(reader)
                .toList();
    }

    /** Refuses every other key. */
    public YamlNode only(List<String> keys) {
        if (!keys.containsAll(map().keySet())) {
            DefinitionFaults faults = new DefinitionFaults();
            map().forEach((key, value) -> faults.attempt(() -> value.oneOf(key, keys)));
            faults.refuseIfAny();
        }
        return this;
    }

    public YamlNode only(String... keys) {
        return only(List.of(keys));
    }

    /** The name, which was written at this place, if it is one of those known. */
    public String oneOf(String name, List<String> known) {
        if (!known.contains(name)) {
            throw wrong(
                    "%s здесь не допускается.%s Допускаются: %s",
                    "%s is not allowed here.%s Allowed: %s",
                    Text.quoted(name),
                    Suggestion.didYouMean(name, known),
                    String.join(", ", known));
        }
        return name;
    }

    public String oneOf(List<String> known) {
        return oneOf(string(), known);
    }

    public String id() {
        return id(string());
    }

    /** The name, which was written at this place, if it can serve as an id. */
    public String id(String name) {
        if (!ID.matcher(name).matches()) {
            throw wrong(
                    "%s не может быть идентификатором: допускается до 100 латинских букв, цифр, точек и дефисов",
                    "%s is no id: up to 100 Latin letters, digits, dots and hyphens are allowed", Text.quoted(name));
        }
        return name;
    }

    public boolean flag() {
        return oneOf(List.of("true", "false")).equals("true");
    }

    public boolean flag(String key, boolean otherwise) {
        return find(key).map(YamlNode::flag).orElse(otherwise);
    }

    public boolean isNumber() {
        return scalar != null && NUMBER.matcher(scalar).matches();
    }

    public Rational number() {
        if (!isNumber()) {
            throw wrong("нужно число, а указано %s", "a number is needed, not %s", Text.quoted(string()));
        }
        return Rational.of(string());
    }

    public Rational positive() {
        Rational number = number();
        if (number.signum() <= 0) {
            throw wrong("нужно число больше 0, а указано %s", "a number above 0 is needed, not %s", number);
        }
        return number;
    }

    public int whole() {
        if (!WHOLE.matcher(string()).matches()) {
            throw wrong("нужно целое число, а указано %s", "a whole number is needed, not %s", Text.quoted(string()));
        }
        return Integer.parseInt(string());
    }

    public int whole(int least, int most) {
        int whole = whole();
        if (whole < least || whole > most) {
            throw wrong(
                    "нужно целое число от %s до %s, а указано %s",
                    "a whole number from %s to %s is needed, not %s", least, most, whole);
        }
        return whole;
    }

    public LocalDate date() {
        return Dates.parse(string())
                .orElseThrow(() -> wrong(
                        "нужна дата в виде ГГГГ-ММ-ДД, а указано %s",
                        "a date as YYYY-MM-DD is needed, not %s", Text.quoted(string())));
    }

    public Interval interval() {
        try {
            return Interval.parse(string());
        } catch (IllegalArgumentException notAnInterval) {
            throw wrong(
                    "нужен непустой интервал вида 0..5, = 1 или > 0, <= 20, а указано %s",
                    "an interval that is not empty, such as 0..5, = 1 or > 0, <= 20, is needed, not %s",
                    Text.quoted(string()));
        }
    }

    public Text text() {
        only("ru", "en");
        return new Text(get("ru").string().strip(), get("en").string().strip());
    }

    /** A place in the published text, written in English, or in both languages if it has a title and no number. */
    public Text clause() {
        if (scalar == null) {
            return text();
        }
        String english = string();
        String russian = english.replaceAll("tables?", "табл.")
                .replaceAll("sections?", "разд.")
                .replace("appendix", "прил.");
        return new Text(russian, english);
    }

    /** The same place with another scalar, so that a map's key can be read like a value. */
    public YamlNode withScalar(String other) {
        return new YamlNode(place, other, null, null);
    }

    public YamlNode withItems(List<YamlNode> other) {
        return new YamlNode(place, null, other, null);
    }

    public YamlNode withFields(Map<String, YamlNode> other) {
        return new YamlNode(place, null, null, other);
    }

    /** All that it holds, on one line, for a person to read. */
    public String inline() {
        if (scalar != null) {
            return scalar;
        }
        return items != null
                ? items.stream().map(YamlNode::inline).collect(Collectors.joining(", ", "[", "]"))
                : map().entrySet().stream()
                        .map(field -> field.getKey() + ": " + field.getValue().inline())
                        .collect(Collectors.joining(", ", "{", "}"));
    }
}
