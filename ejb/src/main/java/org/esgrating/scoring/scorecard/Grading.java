package org.esgrating.scoring.scorecard;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.rule.TraceInput;
import org.jspecify.annotations.Nullable;

/**
 * A grade on its way from the score to the result. Each step is told by the group of questions behind it, and is
 * recorded only if one of them was answered with something other than its default.
 */
public final class Grading {

    private static final Text BASE = new Text("Уровень по баллу", "Base grade");

    private final Scale scale;
    private final Answers answers;
    private final Set<String> usedRulings;
    private final @Nullable List<GradeStep> steps;
    private @Nullable Grade grade;
    private boolean triggered;

    Grading(Scale scale, Answers answers, List<String> usedRulings, boolean tracing) {
        this.scale = scale;
        this.answers = answers;
        this.usedRulings = new LinkedHashSet<>(usedRulings);
        this.steps = tracing ? new ArrayList<>() : null;
    }

    /** Moves the grade up, or down if negative, within the grades that a score can give. With no score, does nothing. */
    public void move(Group group, int grades, Supplier<Text> explanation) {
        if (grade != null && group.questions().stream().anyMatch(answers::departsFromDefault)) {
            step(group, scale.moved(grade, grades), explanation);
        }
    }

    /** As {@link #move(Group, int, Supplier)}, naming the rulings that these answers rest on in place of the group's. */
    public void move(Group group, int grades, List<String> rulings, Supplier<Text> explanation) {
        move(
                new Group(group.id(), group.label(), group.clause(), group.questions(), List.copyOf(rulings)),
                grades,
                explanation);
    }

    /** A step that is taken even if every answer is its default. With no score, does nothing. */
    public void change(Group group, List<String> rulings, UnaryOperator<Grade> change, Supplier<Text> explanation) {
        if (grade != null) {
            step(
                    new Group(group.id(), group.label(), group.clause(), group.questions(), rulings),
                    change.apply(grade),
                    explanation);
        }
    }

    /** The change that moves a grade up, or down if negative. */
    public UnaryOperator<Grade> moved(int grades) {
        return from -> scale.moved(from, grades);
    }

    /** Sets the grade, whatever it was, because of an incident. */
    public void trigger(Group group, Grade forced, Supplier<Text> explanation) {
        triggered = true;
        step(group, forced, explanation);
    }

    void startAt(Grade base) {
        grade = base;
    }

    void start(Score score) {
        startAt(score.baseGrade());
        use(scale.rulings());
        if (steps != null) {
            Interval scores = Objects.requireNonNull(score.baseGrade().scores());
            Text explanation = Text.of(
                    "Балл %s: %s",
                    "The score %s is %s",
                    Decimals.text(Decimals.trimmed(scale.shown(score.exact(), Scale.READ_PLACES))),
                    scores.describe());
            steps.add(new GradeStep(
                    "base-grade",
                    BASE,
                    scale.clause(),
                    List.of(),
                    explanation,
                    null,
                    score.baseGrade(),
                    scale.rulings()));
        }
    }

    Grade grade() {
        return Objects.requireNonNull(grade, "a score or a trigger gives the grade");
    }

    boolean isTriggered() {
        return triggered;
    }

    List<GradeStep> steps() {
        return steps == null ? List.of() : List.copyOf(steps);
    }

    void use(List<String> rulings) {
        usedRulings.addAll(rulings);
    }

    List<String> rulingsUsed() {
        return List.copyOf(usedRulings);
    }

    private void step(Group group, Grade to, Supplier<Text> explanation) {
        use(group.rulings());
        if (steps != null) {
            List<TraceInput> inputs = group.questions().stream()
                    .filter(answers::departsFromDefault)
                    .map(question -> TraceInput.of(question, answers))
                    .toList();
            steps.add(new GradeStep(
                    group.id(), group.label(), group.clause(), inputs, explanation.get(), grade, to, group.rulings()));
        }
        grade = to;
    }
}
