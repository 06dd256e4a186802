package org.esgrating.scoring.rule;

import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Input;

/** A number on a straight line between two benchmarks. No answer gives the lowest value. */
public record Line(Input input, Slope slope) implements Rule {

    @Override
    public String kind() {
        return "line";
    }

    @Override
    public Rational evaluate(Answers answers, Working working) {
        Rational number = input.numberIn(answers);
        if (number == null) {
            working.unanswered();
            return slope.lowest();
        }
        return slope.evaluate(number, List.of(input.id()), working);
    }

    @Override
    public List<Input> operands() {
        return List.of(input);
    }
}
