package org.esgrating.scoring.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Input;
import org.jspecify.annotations.Nullable;

/** A trace step while it is being written. Its share of the score is known only once all its siblings are. */
final class TraceStepBuilder {

    final List<Match> matches = new ArrayList<>(5);
    final List<String> rulings = new ArrayList<>(2);
    final List<TraceStepBuilder> parts = new ArrayList<>();
    final List<TraceStepBuilder> stages = new ArrayList<>();
    Rational weight = Rational.ZERO;

    @Nullable
    Rational value;

    @Nullable
    Level level;

    private final Node node;
    private final String id;
    private final String kind;
    private final Text label;
    private List<Input> inputs;

    private TraceStepBuilder(Node node, String id, String kind, Text label, List<Input> inputs) {
        this.node = node;
        this.id = id;
        this.kind = kind;
        this.label = label;
        this.inputs = inputs;
    }

    static TraceStepBuilder of(Node node) {
        return new TraceStepBuilder(node, node.id(), node.rule().kind(), node.label(), node.inputs());
    }

    TraceStepBuilder stage(String stageKind, Text stageLabel, List<Input> stageInputs) {
        return new TraceStepBuilder(node, id + "#" + stageKind, stageKind, stageLabel, stageInputs);
    }

    TraceStepBuilder addPart(TraceStepBuilder part) {
        parts.add(part);
        return part;
    }

    void reweigh(Reweighting change) {
        matches.add(Match.note(change.why()));
        inputs = Stream.concat(inputs.stream(), change.inputs().stream())
                .distinct()
                .toList();
    }

    void skip() {
        Criterion cause = node.ignoredWhen();
        if (cause != null) {
            Text text = Text.of("Не применяется (%s)", "Does not apply (%s)", cause.text());
            matches.add(new Match(Match.Kind.NOTE, text, cause.questions(), true, null));
            inputs = cause.condition().tests().stream()
                    .map(Condition.Test::input)
                    .toList();
        }
    }

    TraceStep toStep(Rational share, Answers answers) {
        List<TraceStep> steps = new ArrayList<>(parts.size() + stages.size());
        if (!parts.isEmpty()) {
            Rational weights = Rational.ZERO;
            for (TraceStepBuilder part : parts) {
                weights = weights.plus(part.weight);
            }
            Rational perUnit = share.dividedBy(weights);
            for (TraceStepBuilder part : parts) {
                steps.add(part.toStep(perUnit.times(part.weight), answers));
            }
        }
        for (TraceStepBuilder stage : stages) {
            steps.add(stage.toStep(share, answers));
        }
        List<TraceInput> read = new ArrayList<>(inputs.size());
        for (Input input : inputs) {
            read.add(TraceInput.of(input, answers));
        }
        return new TraceStep(
                id,
                kind,
                label,
                node.clause(),
                frozen(read),
                frozen(matches),
                level,
                value,
                share,
                frozen(rulings),
                frozen(steps));
    }

    private static <T> List<T> frozen(List<T> list) {
        return list.isEmpty() ? List.of() : Collections.unmodifiableList(list);
    }
}
