package org.esgrating.scoring.rule;

import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Input;
import org.esgrating.scoring.question.Question;

/**
 * The share of possible weight that the items earn, on a line. An item that is ignored, or whose option has no
 * credit, does not apply and leaves both sides of the share; an unanswered one earns nothing.
 */
public record Plan(
        List<Item> items, Map<String, Rational> credit, Slope slope, Rational ifNone, List<String> ifNoneRulings)
        implements Rule {

    private static final Match NONE_APPLIES = Match.note(new Text("Ни один пункт не применим", "No item applies"));

    /** A choice and its weight. */
    public record Item(Question question, Rational weight) {}

    @Override
    public String kind() {
        return "plan";
    }

    @Override
    public Rational evaluate(Answers answers, TraceRecorder recorder) {
        Rational possible = Rational.ZERO;
        Rational earned = Rational.ZERO;
        for (Item item : items) {
            String option = answers.word(item.question);
            Rational share = option == null ? Rational.ZERO : credit.get(option);
            if (share == null || answers.isIgnored(item.question)) {
                if (recorder.isTracing()) {
                    recorder.match(
                            Match.note(Text.of("%s: не применяется", "%s: does not apply", item.question.label())));
                }
                continue;
            }
            Rational points = item.weight.times(share);
            possible = possible.plus(item.weight);
            earned = earned.plus(points);
            if (recorder.isTracing()) {
                List<String> ids = List.of(item.question.id());
                recorder.match(new Match(Match.Kind.ITEM, item.question.label(), ids, share.signum() > 0, points));
            }
        }
        if (possible.signum() == 0) {
            recorder.match(NONE_APPLIES);
            recorder.rulings(ifNoneRulings);
            return ifNone;
        }
        if (recorder.isTracing()) {
            Text text = Text.of("Набрано %s из %s", "%s earned out of %s", earned, possible);
            recorder.match(new Match(Match.Kind.SUM, text, List.of(), true, earned));
        }
        return slope.evaluate(earned.dividedBy(possible), List.of(), recorder);
    }

    @Override
    public List<Input> operands() {
        return items.stream().<Input>map(Item::question).toList();
    }
}
