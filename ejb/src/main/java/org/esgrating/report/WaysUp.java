package org.esgrating.report;

import java.util.List;
import org.esgrating.advice.Adviser;
import org.esgrating.advice.Change;
import org.esgrating.advice.WayUp;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;

/** The advice in a report: which answers to supply first, and then the ways to a better grade. */
record WaysUp(Report report) {

    private static final int MOST_TO_SUPPLY = 5;

    void write(Html body) {
        ScoreResult result = report.result();
        ScoreRequest request = new ScoreRequest(result.profile(), result.asOf(), report.submission());
        Adviser adviser = new Adviser(report.edition(), report.wishes().about(request), result.asOf());
        WayUp up = adviser.wayUp();
        if (up.status() == WayUp.Status.ALREADY_REACHED && !result.isIncomplete()) {
            return;
        }
        body.add("h2", Text.of("Как достичь уровня %s", "How to reach %s", String.valueOf(up.targetId())));
        if (result.isIncomplete()) {
            body.add(
                    "p",
                    "Сначала дайте недостающие ответы. Сильнее всего на балл влияют эти:",
                    "First supply the missing answers. These can move the score most:");
            Html list = body.add("ol");
            adviser.range().open().stream().limit(MOST_TO_SUPPLY).forEach(open -> list.add("li", open.label()));
        }
        if (!report.wishes().locked().isEmpty()) {
            Questionnaire questionnaire =
                    report.edition().scorecard(result.profile()).questionnaire();
            List<Text> ruledOut = report.wishes().locked().stream()
                    .flatMap(id -> questionnaire.question(id).stream())
                    .map(Question::label)
                    .toList();
            body.add(
                    "p",
                    Text.of("Исключено из рекомендаций: %s.", "Ruled out: %s.", Text.join(Text.same("; "), ruledOut)));
        }
        if (up.paths().isEmpty()) {
            body.add("p", up.statusMessage());
        } else {
            paths(body, up.paths());
        }
    }

    private void paths(Html body, List<WayUp.Path> paths) {
        Html rows = body.table(
                "list",
                new Text("Вариант", "Way"),
                new Text("Что изменить", "What to change"),
                new Text("Балл", "Score"));
        for (int i = 0; i < paths.size(); i++) {
            Html row = rows.row(Text.same(String.valueOf(i + 1)));
            Html changes = row.add("td").add("ul");
            for (Change change : paths.get(i).changes()) {
                Html line = changes.add("li", change.describe());
                if (change.effortId() != null) {
                    line.add("span.clause", Text.of(" (%s)", " (%s)", change.effortLabel()));
                }
            }
            row.add(
                    "td.short",
                    Figures.number(
                            report.edition().scale().shown(paths.get(i).result().exact(), Figures.PLACES)));
        }
        body.add(
                "p.clause",
                "Достаточно любого варианта. Это расчёт, а не обещание рейтинга. Пометки о характере изменений не входят в методологию: во встроенных методологиях их расставила языковая модель.",
                "Any one way is enough. This is a calculation, not a promise of a rating. The marks of effort are no part of the methodology: the built-in ones are model-labelled.");
    }
}
