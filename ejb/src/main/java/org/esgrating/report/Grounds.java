package org.esgrating.report;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.advice.Assumption;
import org.esgrating.advice.Standing;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.rule.TraceInput;
import org.esgrating.scoring.scorecard.GradeStep;
import org.esgrating.scoring.scorecard.Ruling;
import org.esgrating.scoring.scorecard.Trace;

/** The part of a report where people's judgement enters: the analyst's, the committee's and ours. */
record Grounds(Report report, Trace trace) {

    private static final Text NONE = new Text("Нет.", "None.");

    void write(Html body) {
        Questionnaire questionnaire =
                report.edition().scorecard(report.result().profile()).questionnaire();
        grading(body);
        judgements(body, questionnaire.read(report.submission(), new Findings()));
        Report.Decision decision = report.decision();
        if (decision != null) {
            body.add("h2", "Отступления от методологии", "Deviations from the methodology");
            if (decision.deviations().isEmpty()) {
                body.add("p", NONE);
            } else {
                body.facts(decision.deviations());
            }
        }
        gaps(body, questionnaire);
        assumptions(body);
    }

    private void grading(Html body) {
        body.add("h2", "От балла к уровню", "From score to grade");
        Html rows = body.table(
                "list", new Text("Шаг", "Step"), new Text("Пояснение", "Explanation"), new Text("Уровень", "Grade"));
        for (GradeStep step : trace.grading()) {
            Html row = rows.add("tr");
            row.add("td", step.label()).add("span.clause", Text.same(" ").then(step.clause()));
            row.add("td", step.explanation());
            row.add("td.short", Text.same(step.to().id()));
        }
    }

    private static void judgements(Html body, Answers answers) {
        body.add("h2", "Корректировки и обоснования", "Adjustments and reasons");
        List<Question> judged = answers.questionnaire().questions().stream()
                .filter(question -> (question.needsReason() && answers.departsFromDefault(question))
                        || answers.reason(question) != null
                        || answers.borrowedFrom(question) != null)
                .toList();
        if (judged.isEmpty()) {
            body.add("p", NONE);
            return;
        }
        Html rows = body.table(
                "list", new Text("Вопрос", "Question"), new Text("Ответ", "Answer"), new Text("Обоснование", "Reason"));
        for (Question question : judged) {
            TraceInput input = TraceInput.of(question, answers);
            Html why = rows.row(question.label(), input.describe()).add("td.typed");
            if (input.borrowedFrom() != null) {
                why.add("div", Text.of("Показатель территории: %s", "The figure of: %s", input.borrowedFrom()));
            }
            if (input.reason() != null) {
                why.add("div", Text.same(input.reason()));
            } else if (question.needsReason()) {
                why.add("div", "Обоснование не указано", "No reason was given");
            }
        }
    }

    private void gaps(Html body, Questionnaire questionnaire) {
        List<Text> missing = report.result().missing().stream()
                .flatMap(id -> questionnaire.question(id).stream())
                .map(Question::label)
                .toList();
        if (!missing.isEmpty()) {
            body.add(
                    "h2",
                    Text.of(
                            "Без ответа, учтены по худшему варианту: %s",
                            "Unanswered, and scored as worst: %s", missing.size()));
            body.add("p.small", Text.join(Text.same("; "), missing).then(Text.same(".")));
        }
        if (!report.result().warnings().isEmpty()) {
            body.add("h2", "На что обратить внимание", "Points to look at");
            Html list = body.add("ul");
            report.result().warnings().forEach(warning -> list.add("li", QuestionLabels.of(warning, questionnaire)));
        }
    }

    private void assumptions(Html body) {
        List<Assumption> assumptions = report.assumptions();
        List<Ruling> rulings = Stream.concat(
                        assumptions.stream().filter(Assumption::changesGrade).map(Assumption::ruling),
                        report.result().methodology().rulings(report.result().rulings()).stream())
                .distinct()
                .toList();
        body.add("h2", "Допущения и толкования", "Assumptions and rulings");
        if (rulings.isEmpty()) {
            body.add("p", NONE);
            return;
        }
        Html rows = body.table(
                "list rulings",
                Text.same(""),
                new Text("В опубликованном тексте", "The published text"),
                new Text("Наше решение", "Our reading"));
        for (Ruling ruling : rulings) {
            Html row = rows.add("tr");
            Html name = row.add("td.short", Text.same(ruling.id()));
            if (ruling.assumed()) {
                name.add("div.edge", "допущение", "assumed");
            }
            row.add("td", ruling.text());
            Html decision = row.add("td", ruling.decision());
            assumptions.stream()
                    .filter(each -> each.ruling().equals(ruling))
                    .forEach(each -> alternatives(decision, each));
        }
    }

    private static void alternatives(Html cell, Assumption assumption) {
        if (!assumption.changesGrade()) {
            cell.add(
                    "div.clause",
                    "Другие правдоподобные прочтения дают тот же уровень.",
                    "Other plausible readings give the same grade.");
        }
        for (Assumption.Alternative alternative : assumption.alternatives()) {
            Standing result = alternative.result();
            if (alternative.changesGrade()) {
                Text grade = result == null
                        ? new Text("отказ в оценке", "a refusal")
                        : Text.same(result.grade().id());
                cell.add("div.differs", Text.of("При прочтении «%s»: ", "Read as \"%s\": ", alternative.label()))
                        .add("span.short", grade.then(Text.same(".")));
            }
        }
    }
}
