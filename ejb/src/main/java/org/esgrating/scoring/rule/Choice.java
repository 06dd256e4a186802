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
public record Choice(Question question, Map<Value, Outcome> outcomes) implements Rule {

    @Override
    public String kind() {
        return "choice";
    }

    @Override
    public Rational evaluate(Answers answers, Working working) {
        Value answer = answers.value(question);
        Outcome outcome = answer == null ? null : outcomes.get(answer);
        if (answer == null || outcome == null) {
            working.unanswered();
            return outcomes.values().stream()
                    .min(Comparator.comparing(Outcome::value))
                    .orElseThrow()
                    .giveTo(working);
        }
        if (working.isTracing()) {
            working.match(new Match(
                    Match.Kind.OPTION, question.describe(answer), List.of(question.id()), true, outcome.value()));
        }
        return outcome.giveTo(working);
    }

    @Override
    public List<Input> operands() {
        return List.of(question);
    }
}
