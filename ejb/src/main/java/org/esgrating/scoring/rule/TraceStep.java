package org.esgrating.scoring.rule;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * One step of a calculation. The contributions of its steps, if it has any, add up to its own exactly.
 *
 * @param kind a rule kind, or {@code base}, {@code adjustments} or {@code caps} for the stages of one node
 * @param value null if the step does not apply; for adjustments and caps, the change that they made
 * @param weight its share of the whole score, in per cent
 */
public record TraceStep(
        String id,
        String kind,
        Text label,
        Text clause,
        List<TraceInput> inputs,
        List<Match> matches,
        @Nullable Level level,
        @Nullable Rational value,
        Rational weight,
        List<String> rulings,
        List<TraceStep> steps) {

    /** What it adds to the score: value × weight / 100. */
    public Rational contribution() {
        return value == null ? Rational.ZERO : value.times(weight).dividedBy(Rational.HUNDRED);
    }

    /** This step and all below it, parents first. */
    public Stream<TraceStep> tree() {
        return Stream.concat(Stream.of(this), steps.stream().flatMap(TraceStep::tree));
    }

    public Optional<TraceStep> find(String stepId) {
        return tree().filter(step -> step.id.equals(stepId)).findFirst();
    }

    /**
     * The contributions of its steps to six places, rounded by largest remainder so that they still add up.
     *
     * @param shownTotal this step's own contribution as it is shown: the shown score, at the root
     */
    public List<BigDecimal> shownContributions(BigDecimal shownTotal) {
        List<Rational> parts = steps.stream().map(TraceStep::contribution).toList();
        return Decimals.apportioned(parts, shownTotal, Rational.SHOWN_PLACES).stream()
                .map(Decimals::trimmed)
                .toList();
    }
}
