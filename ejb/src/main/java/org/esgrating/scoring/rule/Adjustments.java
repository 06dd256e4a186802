package org.esgrating.scoring.rule;

import java.util.List;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Input;
import org.esgrating.scoring.question.Question;

/** An analyst's adjustments: added together, their sum held to one range, and the result held once to another. */
public record Adjustments(List<Question> questions, Interval sumWithin, Interval within, List<String> rulings) {

    private static final Text LABEL = new Text("Корректировки", "Adjustments");

    Rational apply(Rational base, Answers answers, TraceRecorder recorder) {
        Rational sum = Rational.ZERO;
        boolean anyMade = false;
        for (Question question : questions) {
            Rational adjustment = answers.numberOrZero(question);
            if (adjustment.signum() != 0) {
                sum = sum.plus(adjustment);
                anyMade = true;
            }
        }
        if (!anyMade) {
            return base;
        }
        Rational heldSum = sumWithin.hold(sum);
        Rational adjusted = base.plus(heldSum);
        Rational result = within.hold(adjusted);
        List<Input> made = questions.stream()
                .filter(answers::departsFromDefault)
                .map(Input.class::cast)
                .toList();
        TraceRecorder step = recorder.stage("adjustments", LABEL, made, base);
        step.rulings(rulings);
        if (step.isTracing()) {
            step.match(new Match(Match.Kind.SUM, new Text("Сумма корректировок", "Their sum"), List.of(), true, sum));
            noteLimit(step, sum, heldSum, sumWithin);
            noteLimit(step, adjusted, result, within);
        }
        step.finish(result.minus(base));
        return result;
    }

    private static void noteLimit(TraceRecorder step, Rational before, Rational after, Interval range) {
        if (!before.equals(after)) {
            Text text = Text.of(
                    "Значение %s ограничено диапазоном %s", "%s is held to the range %s", before, range.describe());
            step.match(new Match(Match.Kind.LIMIT, text, List.of(), true, after));
        }
    }
}
