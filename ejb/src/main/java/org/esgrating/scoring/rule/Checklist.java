package org.esgrating.scoring.rule;

import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;

/**
 * Items earn points, and the first minimum that their sum reaches gives the value.
 *
 * @param gaps the ruling for each sum that the published text leaves without a band
 */
public record Checklist(List<Item> items, List<Minimum> sums, RuleValue otherwise, Map<Rational, String> gaps)
        implements Rule {

    private static final Text TOO_FEW = new Text("Сумма баллов ниже всех порогов", "The points reach no threshold");

    /** Earns {@code points} if it holds, else {@code otherwise}; the rulings explain points for a failed item. */
    public record Item(Criterion when, Rational points, Rational otherwise, List<String> rulings) {}

    /** A band on the sum. */
    public record Minimum(Rational points, RuleValue outcome, Text text) {
        public Minimum(Rational points, RuleValue outcome) {
            this(points, outcome, Text.of("Сумма баллов не менее %s", "The points add up to at least %s", points));
        }
    }

    @Override
    public String kind() {
        return "checklist";
    }

    @Override
    public Rational evaluate(Answers answers, TraceRecorder recorder) {
        Rational sum = Rational.ZERO;
        for (Item item : items) {
            boolean holds = item.when.holds(answers);
            Rational earned = holds ? item.points : item.otherwise;
            item.when.noteIn(recorder, Match.Kind.ITEM, holds, earned);
            if (!holds) {
                recorder.rulings(item.rulings);
            }
            sum = sum.plus(earned);
        }
        String gap = gaps.get(sum);
        if (gap != null) {
            recorder.rulings(List.of(gap));
        }
        for (Minimum minimum : sums) {
            if (!sum.isBelow(minimum.points)) {
                recorder.match(new Match(Match.Kind.SUM, minimum.text, List.of(), true, sum));
                return minimum.outcome.giveTo(recorder);
            }
        }
        recorder.match(new Match(Match.Kind.SUM, TOO_FEW, List.of(), true, sum));
        return otherwise.giveTo(recorder);
    }

    @Override
    public List<Condition> conditions() {
        return items.stream().map(item -> item.when.condition()).toList();
    }
}
