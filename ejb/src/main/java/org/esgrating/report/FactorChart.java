package org.esgrating.report;

import java.math.RoundingMode;
import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.rule.TraceStep;

/** The table of factors, with a bar for each: filled for points earned, pale for unanswered ones and outlined for lost ones. */
final class FactorChart {

    private static final Rational WIDEST_BAR_MM = Rational.of(40);
    private static final Text NOTHING = Text.same("");

    private FactorChart() {}

    static void draw(Html body, List<FactorBars> chart, boolean incomplete, Text score) {
        body.add("h2", "Факторы", "Factors");
        Html legend = body.add("p.legend");
        key(legend, "earned", new Text("набрано", "earned"));
        if (incomplete) {
            key(legend, "unanswered", new Text("нет ответа: ещё можно набрать", "unanswered: can still be earned"));
        }
        key(legend, "lost", new Text("потеряно", "lost"));
        Html rows = body.table(
                "factors",
                new Text("Фактор", "Factor"),
                new Text("Вес, %", "Weight, %"),
                new Text("Значение", "Value"),
                new Text("Вклад", "Contribution"),
                NOTHING);
        Rational millimetresAPoint = WIDEST_BAR_MM.dividedBy(FactorBars.longest(chart));
        for (FactorBars component : chart) {
            boolean single = component
                    .bars()
                    .get(0)
                    .factor()
                    .id()
                    .equals(component.component().id());
            if (!single) {
                row(rows, component.component()).with("class", "component").add("td");
            }
            for (FactorBars.Bar bar : component.bars()) {
                Html cell = row(rows, bar.factor())
                        .with("class", single ? "component" : "factor")
                        .add("td.bar");
                segment(cell, "earned", bar.earned().times(millimetresAPoint));
                segment(cell, "unanswered", bar.unanswered().times(millimetresAPoint));
                segment(cell, "lost", bar.lost().times(millimetresAPoint));
            }
            component.limits().forEach(limit -> row(rows, limit).add("td"));
        }
        Html total =
                rows.row(new Text("Итоговый балл", "Score"), NOTHING, NOTHING).with("class", "component");
        total.add("td.number", score);
        total.add("td");
    }

    private static void key(Html legend, String cssClass, Text meaning) {
        legend.add("span." + cssClass);
        legend.text(meaning);
    }

    private static Html row(Html rows, TraceStep step) {
        Html row = rows.add("tr");
        row.add("td", step.label()).add("span.clause", Text.same(" ").then(step.clause()));
        Rational value = step.value();
        row.add("td.number", value == null ? NOTHING : Figures.number(step.weight()));
        row.add("td.number", value == null ? new Text("не применяется", "does not apply") : Figures.number(value));
        row.add("td.number", value == null ? NOTHING : Figures.number(step.contribution()));
        return row;
    }

    private static void segment(Html cell, String cssClass, Rational millimetres) {
        if (millimetres.signum() > 0) {
            cell.add("div." + cssClass).with("style", "width:" + millimetres.rounded(2, RoundingMode.DOWN) + "mm");
        }
    }
}
