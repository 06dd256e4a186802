package org.esgrating.advice;

import java.util.List;
import java.util.Map;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks of advice on answers that are already there.
 *
 * @param target the next grade up if null
 * @param locked the ids of the questions that are ruled out
 */
public record Wishes(@Nullable String target, List<String> locked, Preference prefer) {

    /** The default of the pages and the reports. */
    public static final Wishes PRACTICAL = new Wishes(null, List.of(), Preference.PRACTICAL);

    public AdviceRequest about(ScoreRequest request) {
        return new AdviceRequest(request, target, locked, Map.of(), prefer);
    }
}
