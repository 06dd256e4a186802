package org.esgrating.methodology.infragreen;

import java.math.BigDecimal;
import java.util.List;
import org.esgrating.scoring.Text;

/**
 * How a company's score came about: {@code quality + coverage}. Numbers have six places.
 *
 * @param quality its weighted points as a share of the most that it could have earned
 * @param coverage its reward for {@code citedWeight} out of {@code baseWeight}
 * @param citedWeight the group weights of the sources that list it
 * @param baseWeight the group weights of all sources
 */
public record InfragreenTrace(
        Text clause,
        BigDecimal quality,
        BigDecimal coverage,
        BigDecimal citedWeight,
        BigDecimal baseWeight,
        List<SourceStep> sources) {

    /**
     * One source's result, turned into points.
     *
     * @param result its place in the request, from 0
     * @param name the company's name as that result spelled it
     * @param matchedBy {@code key}, {@code name} or {@code alias}
     * @param weight the group's weight times the type's
     */
    public record SourceStep(
            String source,
            Text label,
            int group,
            int type,
            int result,
            String name,
            String matchedBy,
            Text explanation,
            BigDecimal points,
            BigDecimal weight,
            List<String> rulings) {}
}
