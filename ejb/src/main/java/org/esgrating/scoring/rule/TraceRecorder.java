package org.esgrating.scoring.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Input;
import org.jspecify.annotations.Nullable;

/**
 * Where a rule writes down how it reached its value. The same calculation runs with and without a trace: without
 * one, all steps share a single sheet that keeps only the rulings used.
 */
public final class TraceRecorder {

    private static final Match UNANSWERED =
            Match.note(new Text("Нет ответа: учтён по худшему варианту", "Not answered: scored as the worst answer"));
    private static final Text BASE = new Text("Базовая оценка", "Base value");

    /** What all steps of one calculation share. */
    private record Context(
            List<Node> components,
            Map<String, Reweighting> weights,
            List<String> unansweredRulings,
            List<String> used,
            Map<String, Rational> componentValues) {}

    private final Context context;
    private final @Nullable TraceStepBuilder draft;

    private TraceRecorder(Context context, @Nullable TraceStepBuilder draft) {
        this.context = context;
        this.draft = draft;
    }

    /**
     * A sheet for one calculation of the node.
     *
     * @param weights in place of the definition's, by node id
     * @param unansweredRulings named where a missing answer decides a step
     */
    public static TraceRecorder on(
            Node root, Map<String, Reweighting> weights, List<String> unansweredRulings, boolean tracing) {
        Context context =
                new Context(root.rule().parts(), weights, unansweredRulings, new ArrayList<>(), new LinkedHashMap<>());
        return new TraceRecorder(context, tracing ? TraceStepBuilder.of(root) : null);
    }

    /** The values of the root's own parts, by id. */
    public Map<String, Rational> components() {
        return Collections.unmodifiableMap(context.componentValues);
    }

    public List<String> rulingsUsed() {
        return Collections.unmodifiableList(context.used);
    }

    /** The finished trace, or null if none was kept. */
    public @Nullable TraceStep trace(Answers answers) {
        return draft == null ? null : draft.toStep(Rational.HUNDRED, answers);
    }

    boolean isTracing() {
        return draft != null;
    }

    void match(Match match) {
        if (draft != null) {
            draft.matches.add(match);
        }
    }

    void rulings(List<String> ids) {
        if (!ids.isEmpty()) {
            addNew(context.used, ids);
            if (draft != null) {
                addNew(draft.rulings, ids);
            }
        }
    }

    void level(@Nullable Level level) {
        if (level != null) {
            rulings(level.rulings());
        }
        if (draft != null) {
            draft.level = level;
        }
    }

    void unanswered() {
        match(UNANSWERED);
        rulings(context.unansweredRulings);
    }

    /** The sheet for one part of a mean or a lowest-of. It has no weight until it is given one. */
    TraceRecorder part(Node node) {
        return draft == null ? this : new TraceRecorder(context, draft.addPart(TraceStepBuilder.of(node)));
    }

    /** The sheet for a change to this step's value, which until now is {@code before}. */
    TraceRecorder stage(String kind, Text label, List<Input> inputs, Rational before) {
        if (draft == null) {
            return this;
        }
        if (draft.parts.isEmpty()) {
            TraceStepBuilder base = draft.addPart(draft.stage("base", BASE, List.of()));
            base.value = before;
            base.weight = Rational.ONE;
        }
        TraceStepBuilder stage = draft.stage(kind, label, inputs);
        draft.stages.add(stage);
        return new TraceRecorder(context, stage);
    }

    /** The part's weight for this subject. */
    Rational weigh(Node part) {
        Reweighting change = context.weights.get(part.id());
        Rational weight = change == null ? part.weight() : change.weight();
        if (change != null) {
            rulings(change.rulings());
        }
        if (draft != null) {
            draft.weight = weight;
            if (change != null) {
                draft.reweigh(change);
            }
        }
        return weight;
    }

    void takeWholeWeight() {
        if (draft != null) {
            draft.weight = Rational.ONE;
        }
    }

    void skip() {
        if (draft != null) {
            draft.skip();
        }
    }

    void finish(Rational value) {
        if (draft != null) {
            draft.value = value;
        }
    }

    void finish(Node node, Rational value) {
        finish(value);
        for (Node component : context.components) {
            if (component.id().equals(node.id())) {
                context.componentValues.put(node.id(), value);
            }
        }
    }

    private static void addNew(List<String> known, List<String> ids) {
        for (String id : ids) {
            if (!known.contains(id)) {
                known.add(id);
            }
        }
    }
}
