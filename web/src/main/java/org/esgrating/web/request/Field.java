package org.esgrating.web.request;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Dates;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Value;
import org.jspecify.annotations.Nullable;

/**
 * A place in a request, such as {@code participants[3].name}. A null counts as absent.
 *
 * <p>No getter throws. One that meets the wrong type records a fault under the field's path and returns null, an empty
 * collection or its fallback; {@link RequestReader#check} then refuses with them all.
 */
public final class Field {

    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");
    private static final int LONGEST_KEY_IN_PATH = 300;

    private final @Nullable Field parent;
    private final String name;
    private final int index;
    private final JsonTree tree;
    private final Faults faults;
    // A query string has only text, so there numbers and flags are read out of it.
    private final boolean allText;

    private Field(@Nullable Field parent, String name, int index, JsonTree tree, Faults faults, boolean allText) {
        this.parent = parent;
        this.name = name;
        this.index = index;
        this.tree = tree;
        this.faults = faults;
        this.allText = allText;
    }

    static Field root(JsonTree tree, Faults faults, boolean allText) {
        return new Field(null, "", -1, tree, faults, allText);
    }

    public String path() {
        if (parent == null) {
            return "";
        }
        return index < 0 ? pathOf(parent.path(), name) : pathOf(parent.path(), index);
    }

    public boolean isPresent() {
        return !(tree instanceof JsonTree.Plain plain && plain.value() instanceof Value.Blank);
    }

    /** Records a fault if the field is absent. */
    public Field required() {
        if (!isPresent() && (parent == null || parent.tree instanceof JsonTree.Members)) {
            faults.add(Fault.required(path()));
        }
        return this;
    }

    /** Records a fault of the caller's own under this field's path. */
    public void refuse(String code, Text message) {
        faults.add(new Fault(path(), code, message));
    }

    /** Holds that this is an object, if present, and that it has no other fields than these. */
    public Field allow(String... names) {
        return allow(Arrays.asList(names));
    }

    public Field allow(List<String> names) {
        for (String given : members().names()) {
            if (!names.contains(given) && !faults.isFull()) {
                faults.add(Mismatches.unknownField(pathOf(path(), given), given, names));
            }
        }
        return this;
    }

    /** A field of this object. */
    public Field get(String member) {
        JsonTree value = tree instanceof JsonTree.Members object ? object.get(member) : JsonTree.Plain.NULL;
        return new Field(this, member, -1, value, faults, allText);
    }

    /** An object whose keys are the user's own, in their order. Entries read as null are left out. */
    public <T> Map<String, T> map(Function<Field, @Nullable T> reader) {
        Map<String, T> read = new LinkedHashMap<>();
        JsonTree.Members object = members();
        for (int i = 0; i < object.names().size(); i++) {
            String key = object.names().get(i);
            T entry = reader.apply(new Field(this, key, -1, object.values().get(i), faults, allText));
            if (entry != null) {
                read.put(key, entry);
            }
        }
        return read;
    }

    /** An array. A null in it is a fault; elements read as null are left out. */
    public <T> List<T> list(Function<Field, @Nullable T> reader) {
        List<T> read = new ArrayList<>();
        if (!(tree instanceof JsonTree.Elements array)) {
            mismatch(Mismatches.ARRAY);
            return read;
        }
        for (int i = 0; i < array.all().size(); i++) {
            Field element = new Field(this, "", i, array.all().get(i), faults, allText);
            if (!element.isPresent()) {
                faults.add(Fault.required(element.path()));
                continue;
            }
            T value = reader.apply(element);
            if (value != null) {
                read.add(value);
            }
        }
        return read;
    }

    /** A string as it was sent. The service holds it against its own limits. */
    public @Nullable String text() {
        return word(Mismatches.STRING);
    }

    /** A string that must be there; empty after a fault. */
    public String requiredText() {
        return Objects.requireNonNullElse(required().text(), "");
    }

    public @Nullable Boolean flag() {
        if (plain() instanceof Value.Flag flag) {
            return flag.yes();
        }
        if (allText
                && plain() instanceof Value.Word word
                && (word.text().equals("true") || word.text().equals("false"))) {
            return Boolean.valueOf(word.text());
        }
        mismatch(Mismatches.FLAG);
        return null;
    }

    public boolean flag(boolean fallback) {
        return Objects.requireNonNullElse(flag(), fallback);
    }

    /** An exact number of reasonable size. */
    public @Nullable BigDecimal decimal() {
        JsonTree number = allText
                        && plain() instanceof Value.Word word
                        && PLAIN_NUMBER.matcher(word.text()).matches()
                ? StrictJson.number(word.text())
                : tree;
        if (number instanceof JsonTree.Absurd absurd) {
            faults.add(Decimals.unreasonable(path(), absurd.written()));
        } else if (number instanceof JsonTree.Plain plain && plain.value() instanceof Value.Decimal decimal) {
            if (Decimals.isReasonable(decimal.number())) {
                return decimal.number();
            }
            faults.add(Decimals.unreasonable(path(), decimal.number().toString()));
        } else {
            mismatch(Mismatches.NUMBER);
        }
        return null;
    }

    /** A whole number within the bounds, both included. */
    public @Nullable Long whole(long least, long most) {
        BigDecimal number = decimal();
        if (number == null) {
            return null;
        }
        Rational exact = Rational.of(number);
        if (exact.isWhole()
                && Interval.closed(Rational.of(least), Rational.of(most)).contains(exact)) {
            return number.longValueExact();
        }
        refuse(Codes.OUT_OF_RANGE, Mismatches.message(path(), tree, Mismatches.whole(least, most)));
        return null;
    }

    public int whole(int least, int most, int fallback) {
        Long number = whole(least, most);
        return number == null ? fallback : number.intValue();
    }

    public @Nullable LocalDate date() {
        return parsed(Mismatches.DATE, Dates::parse);
    }

    /** A moment with its offset, such as 2026-03-01T09:00:00+03:00. */
    public @Nullable Instant instant() {
        // An unescaped plus sign arrives in a query string as a space.
        return parsed(Mismatches.INSTANT, written -> parseInstant(allText ? written.replace(' ', '+') : written));
    }

    /** The option with the given id: {@code choice(List.of(Outlook.values()), Outlook::id)}. */
    public <T> @Nullable T choice(List<T> options, Function<T, String> idOf) {
        List<String> ids = options.stream().map(idOf).toList();
        String given = word(Mismatches.oneOf(ids));
        if (given == null) {
            return null;
        }
        if (ids.contains(given)) {
            return options.get(ids.indexOf(given));
        }
        refuse(
                Codes.UNKNOWN_OPTION,
                Mismatches.message(path(), tree, Mismatches.oneOf(ids)).then(Suggestion.didYouMean(given, ids)));
        return null;
    }

    /** A string in a form of the caller's own, which {@code allowed} describes. */
    public <T> @Nullable T parsed(Text allowed, Function<String, Optional<T>> parser) {
        String written = word(allowed);
        T value = written == null ? null : parser.apply(written).orElse(null);
        if (written != null && value == null) {
            mismatch(allowed);
        }
        return value;
    }

    /** Any JSON value as an answer. Its question decides whether it is of the right type. */
    public Value answer() {
        if (tree instanceof JsonTree.Absurd absurd) {
            faults.add(Decimals.unreasonable(name, absurd.written()));
        }
        return tree.answer();
    }

    static String pathOf(String parent, String member) {
        String key = member.length() > LONGEST_KEY_IN_PATH ? member.substring(0, LONGEST_KEY_IN_PATH) : member;
        return parent.isEmpty() ? key : parent + "." + key;
    }

    static String pathOf(String parent, int index) {
        return parent + "[" + index + "]";
    }

    private static Optional<Instant> parseInstant(String written) {
        try {
            OffsetDateTime moment = OffsetDateTime.parse(written);
            return Dates.parse(moment.toLocalDate().toString()).map(ofAFourDigitYear -> moment.toInstant());
        } catch (DateTimeParseException notAMoment) {
            return Optional.empty();
        }
    }

    private @Nullable Value plain() {
        return tree instanceof JsonTree.Plain plain ? plain.value() : null;
    }

    private @Nullable String word(Text allowed) {
        if (plain() instanceof Value.Word word) {
            return word.text();
        }
        mismatch(allowed);
        return null;
    }

    private JsonTree.Members members() {
        if (tree instanceof JsonTree.Members object) {
            return object;
        }
        mismatch(Mismatches.OBJECT);
        return JsonTree.Members.NONE;
    }

    private void mismatch(Text allowed) {
        if (isPresent() && !faults.isFull()) {
            refuse(Codes.WRONG_TYPE, Mismatches.message(path(), tree, allowed));
        }
    }
}
