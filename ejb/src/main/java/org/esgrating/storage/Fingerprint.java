package org.esgrating.storage;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.scoring.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * What tells one request from another under an idempotency key. Only its hash is kept.
 *
 * <p>The form is canonical: the order of a map's keys, a number's trailing zeros and the order of a record's
 * components make no difference. A component that is null, an empty collection or a primitive false is left out, so a
 * record can gain one and a retry from before the upgrade still matches. Renaming a component needs a new version.
 */
public final class Fingerprint {

    private static final String VERSION = "2:";

    private final List<@Nullable Object> parts;
    private final Supplier<String> firstForm;

    private Fingerprint(List<@Nullable Object> parts, Supplier<String> firstForm) {
        this.parts = parts;
        this.firstForm = firstForm;
    }

    /** Of a request's parts: records, maps, lists, sets, enums, texts, numbers, flags and dates. Never a secret. */
    public static Fingerprint of(@Nullable Object... parts) {
        List<@Nullable Object> all = Arrays.asList(parts);
        return new Fingerprint(
                all, () -> all.stream().map(FirstFingerprint::text).collect(Collectors.joining(" ")));
    }

    /** For an operation whose keys of version 1 were not taken over its parts' texts with spaces between. */
    public Fingerprint formerly(Supplier<String> text) {
        return new Fingerprint(parts, text);
    }

    /** The form to store. */
    String hash(String operation) {
        return VERSION + Sha256.of(operation + "\n" + canonical(parts));
    }

    /** The form of version 1, which has no prefix. */
    String firstHash(String operation) {
        return Sha256.of(operation + "\n" + firstForm.get());
    }

    static String canonical(@Nullable Object value) {
        if (value == null || value instanceof Boolean || value instanceof Integer || value instanceof Long) {
            return String.valueOf(value);
        } else if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros().toString();
        } else if (value instanceof String || value instanceof LocalDate || value instanceof Instant) {
            return quoted(value.toString());
        } else if (value instanceof Enum<?> constant) {
            return quoted(constant.name());
        } else if (value instanceof List<?> list) {
            return list.stream().map(Fingerprint::canonical).collect(Collectors.joining(",", "[", "]"));
        } else if (value instanceof Set<?> set) {
            return unordered(set.stream().map(Fingerprint::canonical));
        } else if (value instanceof Map<?, ?> map) {
            return unordered(map.entrySet().stream()
                    .map(entry -> canonical(entry.getKey()) + ":" + canonical(entry.getValue())));
        } else if (value instanceof Record record) {
            return variant(record)
                    + unordered(RecordField.of(record).stream()
                            .filter(RecordField::given)
                            .map(field -> field.name() + ":" + canonical(field.value())));
        }
        throw new IllegalArgumentException(value.getClass() + " has no canonical form");
    }

    /** Only its name tells the variants of a sealed type apart, such as a blank answer from an empty list. */
    private static String variant(Record record) {
        return Stream.of(record.getClass().getInterfaces()).anyMatch(Class::isSealed)
                ? record.getClass().getSimpleName()
                : "";
    }

    private static String unordered(Stream<String> items) {
        return items.sorted().collect(Collectors.joining(",", "{", "}"));
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
