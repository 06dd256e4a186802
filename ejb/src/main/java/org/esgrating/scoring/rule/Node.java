package org.esgrating.scoring.rule;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Input;
import org.jspecify.annotations.Nullable;

/**
 * One step of a scorecard: a rule, then any adjustments, then any caps.
 *
 * @param weight among its siblings in a mean
 * @param inputs what its rule reads, for the trace
 * @param notes rulings that are named only for some answers
 */
public record Node(
        String id,
        Text label,
        Text clause,
        Rational weight,
        Rule rule,
        @Nullable Adjustments adjustments,
        List<Cap> caps,
        @Nullable Criterion ignoredWhen,
        List<Input> inputs,
        List<String> rulings,
        List<Note> notes) {

    private static final Text CAPS = new Text("Ограничения максимального балла", "Caps");

    /** Rulings that are used when a condition holds. */
    public record Note(Condition when, List<String> rulings) {}

    public boolean isIgnored(Answers answers) {
        return ignoredWhen != null && ignoredWhen.holds(answers);
    }

    /** The value alone, with the definition's own weights. */
    public Rational value(Answers answers) {
        return evaluate(answers, TraceRecorder.on(this, Map.of(), List.of(), false));
    }

    public Rational evaluate(Answers answers, TraceRecorder recorder) {
        recorder.rulings(rulings);
        for (Note note : notes) {
            if (note.when.holds(answers)) {
                recorder.rulings(note.rulings);
            }
        }
        Rational value = rule.evaluate(answers, recorder);
        if (adjustments != null) {
            value = adjustments.apply(value, answers, recorder);
        }
        if (!caps.isEmpty()) {
            value = cap(value, answers, recorder);
        }
        recorder.finish(this, value);
        return value;
    }

    /** This node and all below it, parents first. */
    public Stream<Node> tree() {
        return Stream.concat(Stream.of(this), rule.parts().stream().flatMap(Node::tree));
    }

    /** Every condition that can change this node's value or weight, without those of its parts. */
    public List<Condition> conditions() {
        return Stream.of(
                        rule.conditions().stream(),
                        caps.stream().map(cap -> cap.when().condition()),
                        Stream.ofNullable(ignoredWhen).map(Criterion::condition))
                .flatMap(each -> each)
                .toList();
    }

    private Rational cap(Rational value, Answers answers, TraceRecorder recorder) {
        List<Input> causes = caps.stream()
                .filter(cap -> cap.when().holds(answers))
                .flatMap(cap -> cap.when().condition().tests().stream())
                .map(Condition.Test::input)
                .distinct()
                .toList();
        if (causes.isEmpty()) {
            return value;
        }
        TraceRecorder step = recorder.stage("caps", CAPS, causes, value);
        Rational capped = Cap.apply(caps, value, answers, step);
        step.finish(capped.minus(value));
        return capped;
    }
}
