package org.esgrating.scoring.rule;

import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Answers;

/** The most that a value may be while a condition holds. */
public record Cap(Criterion when, Rational limit, List<String> rulings) {

    /** The value under the lowest cap that holds. The trace gets every cap that holds, and marks the deciding ones. */
    static Rational apply(List<Cap> caps, Rational value, Answers answers, TraceRecorder recorder) {
        Rational lowest = value;
        for (Cap cap : caps) {
            if (cap.when.holds(answers)) {
                lowest = lowest.min(cap.limit);
                recorder.rulings(cap.rulings);
            }
        }
        if (recorder.isTracing()) {
            for (Cap cap : caps) {
                if (cap.when.holds(answers)) {
                    cap.when.noteIn(recorder, Match.Kind.CAP, cap.limit.equals(lowest), cap.limit);
                }
            }
        }
        return lowest;
    }
}
