package org.esgrating.scoring.rule;

import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Input;

/** One way of turning answers into a value. */
public sealed interface Rule
        permits Choice, Bands, LinearRule, Checklist, Plan, Ladder, Matrix, WeightedMean, LowestOf {

    /** The rule's key in a definition, and its kind in a trace. */
    String kind();

    /** Works the value out, and writes down how. */
    Rational evaluate(Answers answers, TraceRecorder recorder);

    /** What it reads directly, outside its conditions and parts. */
    default List<Input> operands() {
        return List.of();
    }

    default List<Condition> conditions() {
        return List.of();
    }

    default List<Node> parts() {
        return List.of();
    }
}
