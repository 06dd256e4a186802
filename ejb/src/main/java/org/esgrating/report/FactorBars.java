package org.esgrating.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.esgrating.advice.GradeRange;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.rule.TraceStep;
import org.jspecify.annotations.Nullable;

/**
 * What a chart shows of one component: how much of its possible contribution each factor earned and lost.
 *
 * @param limits adjustments and caps on the whole component, which belong to no factor
 */
public record FactorBars(TraceStep component, List<Bar> bars, List<TraceStep> limits) {

    /**
     * Earned is counted from the lowest possible value, and lost from the highest, both in points of the score.
     * Unanswered is what the missing answers could still earn, and is not counted as lost.
     */
    public record Bar(TraceStep factor, Rational earned, Rational unanswered, Rational lost) {

        public Rational possible() {
            return earned.plus(unanswered).plus(lost);
        }
    }

    /**
     * The bars of E, S and G.
     *
     * @param range of the edition's scores
     * @param open null if no answer is missing
     */
    public static List<FactorBars> of(TraceStep score, Interval range, @Nullable GradeRange open) {
        Map<String, Rational> bestValues = open == null ? Map.of() : open.bestValues();
        return score.steps().stream()
                .map(component -> ofComponent(component, range, bestValues))
                .toList();
    }

    /** The length that the longest bar of a chart has to show. */
    public static Rational longest(List<FactorBars> chart) {
        return chart.stream()
                .flatMap(component -> component.bars.stream())
                .map(Bar::possible)
                .reduce(Rational.ZERO, Rational::max);
    }

    private static FactorBars ofComponent(TraceStep component, Interval range, Map<String, Rational> bestValues) {
        List<TraceStep> parts = component.kind().equals("mean") ? component.steps() : List.of(component);
        return new FactorBars(
                component,
                parts.stream()
                        .filter(part -> !isLimit(part))
                        .map(factor -> bar(factor, range, bestValues.get(factor.id())))
                        .toList(),
                parts.stream().filter(FactorBars::isLimit).toList());
    }

    private static boolean isLimit(TraceStep step) {
        return step.kind().equals("adjustments") || step.kind().equals("caps");
    }

    private static Bar bar(TraceStep factor, Interval range, @Nullable Rational bestValue) {
        Rational share = factor.weight().dividedBy(Rational.HUNDRED);
        Rational lowest = Objects.requireNonNull(range.low()).times(share);
        Rational highest = Objects.requireNonNull(range.high()).times(share);
        Rational now = factor.contribution();
        Rational reachable = bestValue == null ? now : bestValue.times(share).max(now);
        return new Bar(factor, now.minus(lowest), reachable.minus(now), highest.minus(reachable));
    }
}
