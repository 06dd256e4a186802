package org.esgrating.scoring.rule;

import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;

/** Starts at the top, and comes down to the lowest cap that holds. */
public record Ladder(Rational start, List<Cap> caps) implements Rule {

    @Override
    public String kind() {
        return "ladder";
    }

    @Override
    public Rational evaluate(Answers answers, TraceRecorder recorder) {
        return Cap.apply(caps, start, answers, recorder);
    }

    @Override
    public List<Condition> conditions() {
        return caps.stream().map(cap -> cap.when().condition()).toList();
    }
}
