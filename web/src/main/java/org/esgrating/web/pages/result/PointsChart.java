package org.esgrating.web.pages.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.esgrating.advice.GradeRange;
import org.esgrating.report.FactorBars;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.rule.TraceStep;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Scale;
import org.jspecify.annotations.Nullable;

/**
 * What {@code chart.xhtml} draws. The points that it shows add up to the score that it shows, to the last place.
 *
 * @param start the lowest score of the scale, from which earned points are counted
 */
public record PointsChart(List<Component> components, BigDecimal start, BigDecimal score) {

    /** One factor's bar. {@code shown} is its earned points, and the lengths are in per cent of the chart's width. */
    public record Bar(
            FactorBars.Bar points, BigDecimal shown, BigDecimal earned, BigDecimal unanswered, BigDecimal possible) {}

    /** An adjustment or a cap on a whole component. */
    public record Limit(Text label, BigDecimal shown) {}

    /** The bars of E, S or G. */
    public record Component(TraceStep step, List<Bar> bars, List<Limit> limits) {

        /** Whether it is scored whole, and so needs no heading above its one bar. */
        public boolean isOneFactor() {
            return bars.size() == 1 && bars.get(0).points().factor().id().equals(step.id());
        }
    }

    static PointsChart of(TraceStep root, Edition edition, @Nullable GradeRange range) {
        List<FactorBars> chart = FactorBars.of(root, edition.range(), range);
        List<Rational> parts = new ArrayList<>();
        for (FactorBars component : chart) {
            component.bars().forEach(bar -> parts.add(bar.earned()));
            component.limits().forEach(limit -> parts.add(limit.contribution()));
        }
        parts.add(parts.stream().reduce(root.contribution(), Rational::minus));
        BigDecimal score = edition.scale().shown(root.contribution(), Scale.READ_PLACES);
        Iterator<BigDecimal> shown =
                Decimals.apportioned(parts, score, Scale.READ_PLACES).iterator();

        Rational longest = FactorBars.longest(chart);
        List<Component> components = new ArrayList<>();
        for (FactorBars component : chart) {
            List<Bar> bars = new ArrayList<>();
            for (FactorBars.Bar bar : component.bars()) {
                bars.add(new Bar(
                        bar,
                        shown.next(),
                        length(bar.earned(), longest),
                        length(bar.unanswered(), longest),
                        length(bar.possible(), longest)));
            }
            List<Limit> limits = new ArrayList<>();
            component.limits().forEach(limit -> limits.add(new Limit(limit.label(), shown.next())));
            components.add(new Component(component.component(), bars, limits));
        }
        return new PointsChart(components, shown.next(), score);
    }

    private static BigDecimal length(Rational points, Rational longest) {
        Rational share = longest.signum() == 0
                ? Rational.ZERO
                : points.times(Rational.HUNDRED).dividedBy(longest);
        return share.max(Rational.ZERO).min(Rational.HUNDRED).rounded(1, RoundingMode.HALF_UP);
    }
}
