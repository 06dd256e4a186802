package org.esgrating.report;

import java.util.List;
import java.util.Objects;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.rule.TraceStep;

/**
 * What a chart shows of one component: how much of its possible contribution each factor earned and lost.
 *
 * @param limits adjustments and caps on the whole component, which belong to no factor
 */
public record FactorBars(TraceStep component, List<Bar> bars, List<TraceStep> limits) {

    /** Earned is counted from the lowest possible value, and lost from the highest, both in points of the score. */
    public record Bar(TraceStep factor, Rational earned, Rational lost) {

        public Rational possible() {
            return earned.plus(lost);
        }
    }

    /**
     * The bars of E, S and G.
     *
     * @param range of the edition's scores
     */
    public static List<FactorBars> of(TraceStep score, Interval range) {
        return score.steps().stream()
                .map(component -> ofComponent(component, range))
                .toList();
    }

    /** The length that the longest bar of a chart has to show. */
    public static Rational longest(List<FactorBars> chart) {
        return chart.stream()
                .flatMap(component -> component.bars.stream())
                .map(Bar::possible)
                .reduce(Rational.ZERO, Rational::max);
    }

    private static FactorBars ofComponent(TraceStep component, Interval range) {
        List<TraceStep> parts = component.kind().equals("mean") ? component.steps() : List.of(component);
        return new FactorBars(
                component,
                parts.stream()
                        .filter(part -> !isLimit(part))
                        .map(factor -> bar(factor, range))
                        .toList(),
                parts.stream().filter(FactorBars::isLimit).toList());
    }

    private static boolean isLimit(TraceStep step) {
        return step.kind().equals("adjustments") || step.kind().equals("caps");
    }

    private static Bar bar(TraceStep factor, Interval range) {
        Rational share = factor.weight().dividedBy(Rational.HUNDRED);
        Rational lowest = Objects.requireNonNull(range.low()).times(share);
        Rational highest = Objects.requireNonNull(range.high()).times(share);
        return new Bar(factor, factor.contribution().minus(lowest), highest.minus(factor.contribution()));
    }
}
