package org.esgrating.scoring.rule;

import java.util.List;
import java.util.Objects;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Answers;

/** The lowest of the parts. In the trace the first lowest takes the whole weight, and the others none. */
public record LowestOf(List<Node> parts) implements Rule {

    @Override
    public String kind() {
        return "lowest";
    }

    @Override
    public Rational evaluate(Answers answers, TraceRecorder recorder) {
        Rational lowest = null;
        TraceRecorder deciding = recorder;
        for (Node part : parts) {
            TraceRecorder step = recorder.part(part);
            if (part.isIgnored(answers)) {
                step.skip();
                continue;
            }
            Rational value = part.evaluate(answers, step);
            if (lowest == null || value.isBelow(lowest)) {
                lowest = value;
                deciding = step;
            }
        }
        deciding.takeWholeWeight();
        return Objects.requireNonNull(lowest, "a definition has a part that always applies");
    }
}
