package org.esgrating.report;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;

/** The factors that earn most and those that lose most. What is unanswered makes a factor neither. */
record Highlights(List<FactorBars.Bar> strengths, List<FactorBars.Bar> weaknesses) {

    private static final int MOST = 3;
    private static final Rational STRONG = Rational.of(3, 4);

    /** A strength has earned three quarters of its points; a weakness can no longer do so. */
    static Highlights of(List<FactorBars> chart) {
        List<FactorBars.Bar> bars = chart.stream()
                .flatMap(component -> component.bars().stream())
                .filter(bar -> bar.factor().value() != null && bar.possible().signum() > 0)
                .toList();
        return new Highlights(
                top(bars, bar -> !bar.earned().isBelow(STRONG.times(bar.possible())), FactorBars.Bar::earned),
                top(
                        bars,
                        bar -> bar.earned().plus(bar.unanswered()).isBelow(STRONG.times(bar.possible())),
                        FactorBars.Bar::lost));
    }

    void write(Html body) {
        body.add("h2", "Главное", "Summary");
        Html row = body.table(
                        "list halves",
                        new Text("Сильные стороны", "Strengths"),
                        new Text("Слабые стороны", "Weaknesses"))
                .add("tr");
        list(
                row.add("td"),
                strengths,
                bar -> Text.of(
                        "%s: набрано %s%% от максимума",
                        "%s: %s%% of its points earned",
                        bar.factor().label(),
                        bar.earned()
                                .times(Rational.HUNDRED)
                                .dividedBy(bar.possible())
                                .rounded(0, RoundingMode.HALF_UP)));
        list(
                row.add("td"),
                weaknesses,
                bar -> Text.of(
                        "%s: минус %s {балл|балла|баллов}",
                        "%s: %s {point|points} lost", bar.factor().label(), Figures.number(bar.lost())));
    }

    private static void list(Html cell, List<FactorBars.Bar> bars, Function<FactorBars.Bar, Text> line) {
        if (bars.isEmpty()) {
            cell.add("p", "Не выявлены.", "None stands out.");
            return;
        }
        Html list = cell.add("ul");
        bars.forEach(bar -> list.add("li", line.apply(bar)));
    }

    private static List<FactorBars.Bar> top(
            List<FactorBars.Bar> bars, Predicate<FactorBars.Bar> among, Function<FactorBars.Bar, Rational> points) {
        return bars.stream()
                .filter(among)
                .sorted(Comparator.comparing(points, Comparator.reverseOrder()))
                .limit(MOST)
                .toList();
    }
}
