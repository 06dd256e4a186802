package org.esgrating.advice;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.jspecify.annotations.Nullable;

/**
 * A questionnaire, which may be a draft, and what its subject is after.
 *
 * @param target the grade to reach; the next one up if null
 * @param locked the ids of answers that no path may change
 * @param costs what it costs to change an answer, by id; any other is priced by {@code prefer}
 */
public record AdviceRequest(
        ScoreRequest request,
        @Nullable String target,
        List<String> locked,
        Map<String, BigDecimal> costs,
        Preference prefer) {

    public AdviceRequest(
            ScoreRequest request, @Nullable String target, List<String> locked, Map<String, BigDecimal> costs) {
        this(request, target, locked, costs, Preference.FEWEST_CHANGES);
    }

    public static AdviceRequest of(ScoreRequest request, @Nullable String target) {
        return new AdviceRequest(request, target, List.of(), Map.of());
    }
}
