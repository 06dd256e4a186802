package org.esgrating.scoring.rule;

import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Question;
import org.jspecify.annotations.Nullable;

/** A condition, with the words and ids that a trace shows for it worked out once. */
public record Criterion(Condition condition, Text text, List<String> questions) {

    public static Criterion of(Condition condition) {
        List<String> ids = condition.questions().stream().map(Question::id).toList();
        return new Criterion(condition, condition.describe(), ids);
    }

    public boolean holds(Answers answers) {
        return condition.holds(answers);
    }

    void noteIn(TraceRecorder recorder, Match.Kind kind, boolean met, @Nullable Rational value) {
        if (recorder.isTracing()) {
            recorder.match(new Match(kind, text, questions, met, value));
        }
    }
}
