package org.esgrating.scoring.rule;

import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Input;

/** A number on a straight line between two benchmarks. No answer gives the lowest value. */
public record LinearRule(Input input, Slope slope) implements Rule {

    @Override
    public String kind() {
        return "line";
    }

    @Override
    public Rational evaluate(Answers answers, TraceRecorder recorder) {
        Rational number = input.numberIn(answers);
        if (number == null) {
            recorder.unanswered();
            return slope.lowest();
        }
        return slope.evaluate(number, List.of(input.id()), recorder);
    }

    @Override
    public List<Input> operands() {
        return List.of(input);
    }
}
