package org.esgrating.methodology.forbes;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.rule.TraceInput;
import org.jspecify.annotations.Nullable;

/**
 * One step of a participant's calculation.
 *
 * @param kind {@code mean}, {@code z-score}, {@code trend}, {@code count} or {@code bands}; or
 *     {@code fixed} where an answer sets the points, {@code missing} where a figure is lacking, and
 *     {@code not-applicable}
 * @param points to 50 places; null if the step does not apply
 * @param weight its share of the whole score, in per cent
 * @param figure what was compared or counted, to 12 significant digits
 */
public record MetricStep(
        String id,
        String kind,
        Text label,
        Text clause,
        List<TraceInput> inputs,
        Text explanation,
        @Nullable BigDecimal points,
        Rational weight,
        @Nullable BigDecimal figure,
        @Nullable Better better,
        @Nullable Sample sample,
        List<String> rulings,
        List<MetricStep> steps) {

    /** The points to six places. */
    public @Nullable BigDecimal value() {
        return points == null ? null : Precision.shown(points);
    }

    /** What it adds to the score, to six places. */
    public BigDecimal contribution() {
        return points == null
                ? BigDecimal.ZERO
                : Precision.shown(points.multiply(Precision.of(weight)).movePointLeft(2));
    }

    /** This step and all below it, parents first. */
    public Stream<MetricStep> tree() {
        return Stream.concat(Stream.of(this), steps.stream().flatMap(MetricStep::tree));
    }
}
