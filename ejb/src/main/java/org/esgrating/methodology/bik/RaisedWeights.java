package org.esgrating.methodology.bik;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.rule.Node;
import org.esgrating.scoring.rule.Reweighting;

/**
 * An industrial company may raise the weights of its impact factors. The other environmental factors shrink in
 * proportion, so that E keeps its weight; a multiplier of 1 counts as not raised. Raised weights that leave the others
 * nothing are refused (BIK-6). See the note to table 2.2.
 */
final class RaisedWeights {
    private final Node environment;
    private final List<Raisable> raisable;
    private final String refusalRuling;

    private record Raisable(Node factor, Question multiplier) {
        Rational weight(Answers answers) {
            return factor.weight().times(answers.numberOrZero(multiplier));
        }
    }

    RaisedWeights(ProfileDefinition definition) {
        environment = definition.node("E");
        raisable = environment.rule().parts().stream()
                .flatMap(factor -> definition
                        .findQuestion(factor.id() + ".weight-multiplier", AnswerType.NUMBER)
                        .map(multiplier -> new Raisable(factor, multiplier))
                        .stream())
                .toList();
        refusalRuling = definition.ruling("BIK-6");
    }

    void check(Answers answers, Findings findings) {
        List<Raisable> raised = raised(answers);
        Rational sum = sum(raised, answers);
        if (sum.isBelow(environment.weight())) {
            return;
        }
        Text message = Text.of(
                "Повышенные веса в сумме дают %s, а должны быть меньше веса всего экологического компонента, %s (%s).",
                "The raised weights add up to %s, but must stay below that of the whole environmental component, %s (%s).",
                sum,
                environment.weight(),
                refusalRuling);
        raised.forEach(each -> findings.refuse(new Fault(each.multiplier.id(), Codes.CONTRADICTION, message)));
    }

    Map<String, Reweighting> weights(Answers answers) {
        List<Raisable> raised = raised(answers);
        if (raised.isEmpty()) {
            return Map.of();
        }
        Map<String, Reweighting> weights = new HashMap<>();
        Rational othersBefore = environment.weight();
        for (Raisable each : raised) {
            Rational weight = each.weight(answers);
            Text why = Text.of(
                    "Вес повышен с %s до %s", "The weight is raised from %s to %s", each.factor.weight(), weight);
            weights.put(each.factor.id(), new Reweighting(weight, why, List.of(each.multiplier), List.of()));
            othersBefore = othersBefore.minus(each.factor.weight());
        }
        Rational othersAfter = environment.weight().minus(sum(raised, answers));
        for (Node factor : environment.rule().parts()) {
            if (!weights.containsKey(factor.id())) {
                weights.put(factor.id(), shrunk(factor, othersAfter.dividedBy(othersBefore)));
            }
        }
        return weights;
    }

    private static Reweighting shrunk(Node factor, Rational ratio) {
        Rational weight = factor.weight().times(ratio);
        Text why = Text.of(
                "Вес снижен с %s до %s, так как повышены веса других факторов",
                "The weight is lowered from %s to %s, since other factors were raised", factor.weight(), weight);
        return new Reweighting(weight, why, List.of(), List.of());
    }

    private List<Raisable> raised(Answers answers) {
        List<Raisable> raised = new ArrayList<>();
        for (Raisable each : raisable) {
            if (answers.numberOrZero(each.multiplier).isAbove(Rational.ONE)) {
                raised.add(each);
            }
        }
        return raised;
    }

    private static Rational sum(List<Raisable> raised, Answers answers) {
        return raised.stream().map(each -> each.weight(answers)).reduce(Rational.ZERO, Rational::plus);
    }
}
