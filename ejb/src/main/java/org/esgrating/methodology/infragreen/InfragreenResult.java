package org.esgrating.methodology.infragreen;

import java.math.BigDecimal;
import java.util.List;
import org.esgrating.methodology.ranking.Standing;
import org.esgrating.scoring.Warning;
import org.jspecify.annotations.Nullable;

/**
 * One company's result.
 *
 * @param citations the number of sources that list it
 * @param exclusions why it has no rank; empty if it has one
 * @param trace null unless it was asked for
 */
public record InfragreenResult(
        String key,
        String name,
        String industry,
        BigDecimal score,
        int citations,
        @Nullable Integer rank,
        @Nullable Integer industryRank,
        @Nullable Integer citationRank,
        List<Warning> exclusions,
        List<Warning> warnings,
        List<String> rulings,
        @Nullable InfragreenTrace trace)
        implements Standing {}
