package org.esgrating.report;

import java.util.List;
import java.util.function.Predicate;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.Grade;
import org.jspecify.annotations.Nullable;

/** The scale from the worst grade to the best, as the pages draw it. */
final class ScaleStrip {

    private ScaleStrip() {}

    /** Marks the grade, or those that are still possible if there is none yet. */
    static void draw(Html body, List<Grade> grades, @Nullable Grade marked, Predicate<Grade> possible) {
        Html strip = body.add("table.scale").add("tr");
        for (int place = grades.size() - 1; place >= 0; place--) {
            Grade each = grades.get(place);
            boolean here = each.equals(marked);
            String state = here ? " here" : possible.test(each) ? " possible" : "";
            Html cell = strip.add("td." + GradeTone.of(each, grades) + state);
            cell.add("div", Text.same(here ? "▸ " + each.id() : each.id()));
            cell.add("div.edge", edge(each.scores()));
        }
    }

    private static Text edge(@Nullable Interval scores) {
        if (scores == null) {
            return new Text("по триггеру", "by incident");
        }
        if (scores.low() != null) {
            return Text.same(scores.lowIncluded() ? "≥ " : "> ").then(Figures.number(scores.low()));
        }
        return scores.high() == null
                ? Text.same("")
                : Text.same(scores.highIncluded() ? "≤ " : "< ").then(Figures.number(scores.high()));
    }
}
