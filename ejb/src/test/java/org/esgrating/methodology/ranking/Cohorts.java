package org.esgrating.methodology.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.esgrating.scoring.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads the JSON of the rankings' worked cases, and holds results against them. */
public final class Cohorts {
    private Cohorts() {}

    public static <T> List<T> list(JsonObject json, String field, Function<JsonObject, T> reader) {
        return json.containsKey(field) ? json.getJsonArray(field).getValuesAs(reader) : List.of();
    }

    public static @Nullable BigDecimal number(JsonObject json, String field) {
        return json.get(field) instanceof JsonNumber number ? number.bigDecimalValue() : null;
    }

    public static @Nullable Integer rank(JsonObject json, String field) {
        return json.isNull(field) ? null : json.getInt(field);
    }

    public static Map<String, String> words(JsonObject json, String field) {
        Map<String, String> words = new LinkedHashMap<>();
        if (json.containsKey(field)) {
            json.getJsonObject(field).forEach((key, word) -> words.put(key, ((JsonString) word).getString()));
        }
        return words;
    }

    /** The result that has the expected key, once its score and ranks are found to be as expected. */
    public static <S extends Standing> S matching(List<S> results, JsonObject expected) {
        S result = byKey(results, expected.getString("key"));
        assertThat(result.score()).as(result.key()).isEqualByComparingTo(number(expected, "score"));
        assertThat(result.rank()).as(result.key()).isEqualTo(rank(expected, "rank"));
        assertThat(result.industryRank()).as(result.key()).isEqualTo(rank(expected, "industryRank"));
        return result;
    }

    public static <S extends Standing> S byKey(List<S> results, String key) {
        return results.stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    public static Refusal refusal(Runnable call) {
        Refusal refusal = catchThrowableOfType(Refusal.class, call::run);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal;
    }

    /** Each fault as its id and its code. */
    public static List<String> faults(Runnable call) {
        return refusal(call).faults().stream()
                .map(fault -> fault.id() + " " + fault.code())
                .toList();
    }
}
