package org.esgrating.advice;

import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * One answer, changed.
 *
 * @param from null if it was unanswered
 * @param threshold the edge that a number has to pass; {@code to} is just inside it
 */
@SchemaName("AdvisedChange")
@Doc("One answer, changed. The threshold is the edge that a number has to pass.")
public record Change(
        @Hidden Question question,
        @Nullable Value from,
        Value to,
        @Nullable Interval threshold) {

    @Shown("text")
    public Text describe() {
        Text unit = question.unit() == null ? Text.same("") : Text.of(" (%s)", " (%s)", question.unit());
        Text goal = threshold == null ? question.describe(to) : threshold.describe();
        Text now = question.describe(from == null ? Value.BLANK : from);
        return Text.of("%s%s: %s → %s", "%s%s: %s → %s", question.label(), unit, now, goal);
    }

    @Shown("effort")
    @Doc("What improving the answer takes: decision, investment or slow-outcome. Null if the definition does not say.")
    public @Nullable String effortId() {
        return question.effort() == null ? null : question.effort().id();
    }

    /** The effort in words; empty if the definition does not say. */
    public Text effortLabel() {
        if (question.effort() == null) {
            return Text.same("");
        }
        return switch (question.effort()) {
            case DECISION -> new Text("управленческое решение", "a decision");
            case INVESTMENT -> new Text("инвестиции", "an investment");
            case SLOW_OUTCOME -> new Text("долгосрочный результат", "takes years");
        };
    }

    @Shown
    public String id() {
        return question.id();
    }

    @Shown
    public Text label() {
        return question.label();
    }

    @Shown
    public @Nullable Text unit() {
        return question.unit();
    }
}
