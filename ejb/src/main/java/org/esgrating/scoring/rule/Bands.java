package org.esgrating.scoring.rule;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Input;

/**
 * Bands are tested from the best to the worst, and the first that holds wins.
 *
 * @param needed the figures without which the result is {@code otherwise}, unshifted
 * @param levels the named levels, best first, along which a shift moves
 */
public record Bands(List<Band> bands, RuleValue otherwise, List<Input> needed, List<Shift> shifts, List<Level> levels)
        implements Rule {

    private static final Match NO_BAND = new Match(
            Match.Kind.BAND,
            new Text("Не выполнено ни одно из условий", "None of the bands holds"),
            List.of(),
            true,
            null);

    /** A condition and what it gives. */
    public record Band(Criterion when, RuleValue outcome, List<String> rulings) {}

    /** Moves the result by whole levels, up if positive, and no further than the first or last. */
    public record Shift(Criterion when, int by) {}

    @Override
    public String kind() {
        return "bands";
    }

    @Override
    public Rational evaluate(Answers answers, TraceRecorder recorder) {
        for (Input input : needed) {
            if (input.numberIn(answers) == null && input.valueIn(answers) == null) {
                recorder.unanswered();
                return otherwise.giveTo(recorder);
            }
        }
        RuleValue outcome = firstThatHolds(answers, recorder);
        for (Shift shift : shifts) {
            if (shift.when.holds(answers)) {
                int place = levels.indexOf(outcome.level()) - shift.by;
                outcome = RuleValue.of(levels.get(Math.max(0, Math.min(place, levels.size() - 1))));
                shift.when.noteIn(recorder, Match.Kind.SHIFT, true, outcome.value());
            }
        }
        return outcome.giveTo(recorder);
    }

    private RuleValue firstThatHolds(Answers answers, TraceRecorder recorder) {
        for (Band band : bands) {
            boolean holds = band.when.holds(answers);
            band.when.noteIn(recorder, Match.Kind.BAND, holds, band.outcome.value());
            if (holds) {
                recorder.rulings(band.rulings);
                return band.outcome;
            }
        }
        recorder.match(NO_BAND);
        return otherwise;
    }

    @Override
    public List<Condition> conditions() {
        return Stream.concat(bands.stream().map(Band::when), shifts.stream().map(Shift::when))
                .map(Criterion::condition)
                .toList();
    }
}
