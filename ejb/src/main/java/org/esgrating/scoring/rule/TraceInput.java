package org.esgrating.scoring.rule;

import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Input;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.jspecify.annotations.Nullable;

/** An answer or a derived figure, as a step used it. */
public record TraceInput(
        Input input,
        State state,
        @Nullable Value value,
        @Nullable String reason,
        @Nullable String borrowedFrom) {

    /** Where the value came from, or why there is none. */
    public enum State {
        GIVEN,
        DEFAULT,
        DERIVED,
        UNANSWERED,
        IGNORED
    }

    public static TraceInput of(Input input, Answers answers) {
        Value value = input.valueIn(answers);
        if (!(input instanceof Question question)) {
            return new TraceInput(input, value == null ? State.UNANSWERED : State.DERIVED, value, null, null);
        }
        State state;
        if (value == null) {
            state = answers.isIgnored(question) ? State.IGNORED : State.UNANSWERED;
        } else {
            state = answers.isGiven(question) ? State.GIVEN : State.DEFAULT;
        }
        return new TraceInput(input, state, value, answers.reason(question), answers.borrowedFrom(question));
    }

    /** The value in words. */
    public Text describe() {
        if (value == null) {
            return state == State.IGNORED ? new Text("не учитывается", "ignored") : Value.BLANK.describe();
        }
        return input instanceof Question question ? question.describe(value) : value.describe();
    }
}
