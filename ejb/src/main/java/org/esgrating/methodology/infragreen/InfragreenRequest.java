package org.esgrating.methodology.infragreen;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sources and their results, as they were sent.
 *
 * @param base the id of a shipped base of sources, such as {@code 2023}
 * @param sources added to the base; of entries with one id, the later fields win
 * @param aliases the head company's key, by a name or a subsidiary's key
 */
public record InfragreenRequest(
        @Nullable String base, List<SourceEntry> sources, List<ResultEntry> results, Map<String, String> aliases) {

    /** A published ranking, or more details of one. What is null is not given. */
    public record SourceEntry(
            @Nullable String id,
            @Nullable String name,
            @Nullable BigDecimal group,
            @Nullable BigDecimal type,
            @Nullable BigDecimal min,
            @Nullable BigDecimal max,
            @Nullable BigDecimal size,
            @Nullable Boolean lowerIsBetter,
            @Nullable List<TierEntry> tiers) {}

    /** A named stretch of a source's scale. */
    public record TierEntry(
            @Nullable String name,
            @Nullable BigDecimal from,
            @Nullable BigDecimal to) {}

    /** What one source published about one company. It needs a key or a name. */
    public record ResultEntry(
            @Nullable String key,
            @Nullable String name,
            @Nullable String industry,
            @Nullable String source,
            @Nullable BigDecimal value,
            @Nullable String tier,
            @Nullable BigDecimal place,
            @Nullable BigDecimal points) {}
}
