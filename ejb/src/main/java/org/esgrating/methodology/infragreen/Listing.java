package org.esgrating.methodology.infragreen;

import java.util.List;
import org.esgrating.methodology.ranking.CohortFaults;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A checked result. Its key, name and industry are empty where they were not given.
 *
 * @param published null if it, or its source, was refused
 */
record Listing(
        int index,
        String key,
        String name,
        String industry,
        String sourceId,
        @Nullable Published published,
        List<Warning> warnings,
        CohortFaults.Place place) {

    /**
     * What the source published.
     *
     * @param number the points if {@code converted}, else the value or the place; 0 where there is only a tier
     */
    record Published(Source source, boolean converted, Rational number, Source.@Nullable Tier tier) {}
}
