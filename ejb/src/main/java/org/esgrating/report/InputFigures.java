package org.esgrating.report;

import java.util.ArrayList;
import java.util.List;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.rule.TraceInput;

/** Every figure that was given, and any other answer that has a source, each with where it came from. */
record InputFigures(Report report) {

    void write(Html body) {
        Questionnaire questionnaire =
                report.edition().scorecard(report.result().profile()).questionnaire();
        Answers answers = questionnaire.read(report.submission(), new Findings());
        List<Question> listed = questionnaire.questions().stream()
                .filter(question -> !documents(question).isEmpty()
                        || (answers.isGiven(question)
                                && (question.type() == AnswerType.NUMBER || question.type() == AnswerType.COUNT)))
                .toList();
        if (listed.isEmpty()) {
            return;
        }
        body.add("h2", "Исходные данные", "Input figures");
        Html rows = body.table(
                "list inputs",
                new Text("Показатель", "Figure"),
                new Text("Значение", "Value"),
                new Text("Источник", "Source"));
        for (Question question : listed) {
            TraceInput input = TraceInput.of(question, answers);
            List<Text> sources = new ArrayList<>(documents(question));
            if (input.borrowedFrom() != null) {
                sources.add(Text.of("Показатель территории: %s", "The figure of: %s", input.borrowedFrom()));
            }
            if (input.reason() != null) {
                sources.add(new Text("см. «Корректировки и обоснования»", "see \"Adjustments and reasons\""));
            }
            Html cell = rows.row(question.label(), Figures.answer(input)).add("td");
            sources.forEach(source -> cell.add("div", source));
            if (sources.isEmpty()) {
                cell.add("span.clause", "не указан", "not given");
            }
        }
    }

    private List<Text> documents(Question question) {
        Report.Decision decision = report.decision();
        return decision == null ? List.of() : decision.documents().getOrDefault(question.id(), List.of());
    }
}
