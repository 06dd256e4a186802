package org.esgrating.scoring.rule;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Input;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;

/** A table: a choice picks the row, and the first column that holds picks the cell. No cell gives the lowest. */
public record Matrix(Question rows, List<Criterion> columns, Map<Value, List<RuleValue>> cells) implements Rule {

    @Override
    public String kind() {
        return "matrix";
    }

    @Override
    public Rational evaluate(Answers answers, TraceRecorder recorder) {
        Value answer = answers.value(rows);
        List<RuleValue> row = answer == null ? null : cells.get(answer);
        for (int i = 0; answer != null && row != null && i < columns.size(); i++) {
            Criterion column = columns.get(i);
            if (column.holds(answers)) {
                if (recorder.isTracing()) {
                    Text text = Text.of("%s: %s", "%s: %s", rows.label(), rows.describe(answer));
                    recorder.match(new Match(Match.Kind.OPTION, text, List.of(rows.id()), true, null));
                }
                column.noteIn(recorder, Match.Kind.CELL, true, row.get(i).value());
                return row.get(i).giveTo(recorder);
            }
        }
        recorder.unanswered();
        return cells.values().stream()
                .flatMap(List::stream)
                .min(Comparator.comparing(RuleValue::value))
                .orElseThrow()
                .giveTo(recorder);
    }

    @Override
    public List<Input> operands() {
        return List.of(rows);
    }

    @Override
    public List<Condition> conditions() {
        return columns.stream().map(Criterion::condition).toList();
    }
}
