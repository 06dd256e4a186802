package org.esgrating.scoring.rule;

import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Answers;

/** The weighted mean of the parts that apply, so that the weight of any other is shared in proportion. */
public record WeightedMean(List<Node> parts) implements Rule {

    @Override
    public String kind() {
        return "mean";
    }

    @Override
    public Rational evaluate(Answers answers, TraceRecorder recorder) {
        Rational sum = Rational.ZERO;
        Rational weights = Rational.ZERO;
        for (Node part : parts) {
            TraceRecorder step = recorder.part(part);
            if (part.isIgnored(answers)) {
                step.skip();
                continue;
            }
            Rational weight = step.weigh(part);
            sum = sum.plus(weight.times(part.evaluate(answers, step)));
            weights = weights.plus(weight);
        }
        return sum.dividedBy(weights);
    }
}
