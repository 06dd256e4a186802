package org.esgrating.methodology.infragreen;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.esgrating.methodology.ranking.CohortFaults;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * A checked source. The details of its scale are null where they were not given or were refused.
 *
 * @param sound false if any of its details was refused
 */
record Source(
        String id,
        Text label,
        int group,
        SourceType type,
        Rational min,
        @Nullable Rational max,
        @Nullable Rational size,
        boolean lowerIsBetter,
        Map<String, Tier> tiers,
        boolean sound,
        CohortFaults.Place place) {

    /** A named stretch of the scale. */
    record Tier(String name, Rational from, Rational to) {}

    /** The details that its type needs to turn a result into points, and that it lacks. */
    List<String> lacking() {
        List<String> lacking = new ArrayList<>();
        boolean tiered = type.reads("tier");
        if (max == null && (tiered || type == SourceType.SCORE)) {
            lacking.add("max");
        }
        if (tiered && tiers.isEmpty()) {
            lacking.add("tiers");
        }
        if (size == null && type == SourceType.PLACE) {
            lacking.add("size");
        }
        return lacking;
    }
}
