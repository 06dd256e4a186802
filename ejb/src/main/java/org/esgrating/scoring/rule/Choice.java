package org.esgrating.scoring.rule;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Input;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;

/** Each answer has its own value. No answer gives the lowest. */
public record Choice(Question question, Map<Value, RuleValue> outcomes) implements Rule {

    @Override
    public String kind() {
        return "choice";
    }

    @Override
    public Rational evaluate(Answers answers, TraceRecorder recorder) {
        Value answer = answers.value(question);
        RuleValue outcome = answer == null ? null : outcomes.get(answer);
        if (answer == null || outcome == null) {
            recorder.unanswered();
            return outcomes.values().stream()
                    .min(Comparator.comparing(RuleValue::value))
                    .orElseThrow()
                    .giveTo(recorder);
        }
        if (recorder.isTracing()) {
            recorder.match(new Match(
                    Match.Kind.OPTION, question.describe(answer), List.of(question.id()), true, outcome.value()));
        }
        return outcome.giveTo(recorder);
    }

    @Override
    public List<Input> operands() {
        return List.of(question);
    }
}
