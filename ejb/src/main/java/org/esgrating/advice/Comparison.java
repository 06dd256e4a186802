package org.esgrating.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.rule.TraceInput;
import org.esgrating.scoring.rule.TraceStep;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.scoring.scorecard.Trace;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * Two results of one methodology side by side. They may differ in profile and edition.
 *
 * @param change in the score; the factors' changes add up to it exactly
 * @param factors those whose contribution or answers differ, the largest change first
 * @param gradingAnswers the corrections, shifts and triggers that differ; they move the grade and not the score
 */
@SchemaName("ComparisonFields")
public record Comparison(
        @Hidden ScoreResult before,
        @Hidden ScoreResult after,
        Rational change,

        @Doc("Those that differ, the largest change first. Their exact changes add up to that of the score.")
        List<Factor> factors,

        @Doc("Corrections, shifts and triggers: they move only the grade.")
        List<Difference> gradingAnswers) {

    /** A factor's contribution on each side; 0 where the profile lacks it. */
    @SchemaName("ComparedFactor")
    public record Factor(String id, Text label, Rational before, Rational after, List<Difference> answers) {
        @Shown
        public String exactChange() {
            return change().toString();
        }

        @Shown
        public Rational change() {
            return after.minus(before);
        }
    }

    /** An answer that is not the same on both sides. Null is no answer. */
    @SchemaName("AnswerDifference")
    public record Difference(
            @Hidden Question question,
            @Nullable Value before,
            @Nullable Value after) {

        @Shown
        public String id() {
            return question.id();
        }

        @Shown
        public Text label() {
            return question.label();
        }
    }

    @Shown
    public String exactChange() {
        return change.toString();
    }

    /**
     * Compares two results that have their traces.
     *
     * @throws Refusal if they are of different methodologies, or one has no score
     */
    public static Comparison of(ScoreResult before, ScoreResult after) {
        if (!before.methodology().id().equals(after.methodology().id())) {
            Text message = Text.of(
                    "Сравнить можно оценки по одной методологии, а переданы %s и %s.",
                    "Only results of one methodology can be compared, but these are of %s and %s.",
                    before.methodology().id(),
                    after.methodology().id());
            throw new Refusal(Refusal.Kind.INVALID, "after", Codes.CONTRADICTION, message);
        }
        Map<String, TraceStep> was = factorsOf(before, "before");
        Map<String, TraceStep> now = factorsOf(after, "after");
        Map<String, TraceStep> either = new LinkedHashMap<>(was);
        either.putAll(now);
        List<Factor> factors = new ArrayList<>();
        either.forEach((id, step) -> factors.add(new Factor(
                id,
                step.id().contains("#")
                        ? Text.of("%s: %s", "%s: %s", id.substring(0, id.indexOf('#')), step.label())
                        : step.label(),
                contribution(was.get(id)),
                contribution(now.get(id)),
                differences(inputs(was.get(id)), inputs(now.get(id))))));
        factors.removeIf(factor -> factor.change().signum() == 0 && factor.answers.isEmpty());
        factors.sort(
                Comparator.comparing((Factor factor) -> factor.change().abs()).reversed());
        return new Comparison(
                before,
                after,
                Standing.of(after).exact().minus(Standing.of(before).exact()),
                List.copyOf(factors),
                differences(gradingInputs(before), gradingInputs(after)));
    }

    /** The factors, and any adjustment or cap on a whole component: together they make up the score. */
    private static Map<String, TraceStep> factorsOf(ScoreResult result, String side) {
        TraceStep root = traceOf(result).score();
        if (root == null) {
            Text message = new Text(
                    "У этой оценки нет балла: уровень задан триггером. Для сравнения нужны все обязательные ответы.",
                    "This result has no score: a trigger set its grade. A comparison needs every required answer.");
            throw new Refusal(Refusal.Kind.INVALID, side, Codes.NO_SCORE, message);
        }
        Map<String, TraceStep> factors = new LinkedHashMap<>();
        for (TraceStep component : root.steps()) {
            (component.kind().equals("mean") ? component.steps() : List.of(component))
                    .forEach(factor -> factors.put(factor.id(), factor));
        }
        return factors;
    }

    private static Rational contribution(@Nullable TraceStep step) {
        return step == null ? Rational.ZERO : step.contribution();
    }

    private static Stream<TraceInput> inputs(@Nullable TraceStep step) {
        return Stream.ofNullable(step).flatMap(TraceStep::tree).flatMap(each -> each.inputs().stream());
    }

    private static Stream<TraceInput> gradingInputs(ScoreResult result) {
        return traceOf(result).grading().stream().flatMap(step -> step.inputs().stream());
    }

    private static List<Difference> differences(Stream<TraceInput> before, Stream<TraceInput> after) {
        Map<String, Question> questions = new LinkedHashMap<>();
        Map<String, Value> was = given(before, questions);
        Map<String, Value> now = given(after, questions);
        List<Difference> differences = new ArrayList<>();
        questions.forEach((id, question) -> {
            Value first = was.getOrDefault(id, question.fallback());
            Value second = now.getOrDefault(id, question.fallback());
            if (!Candidates.same(first, second)) {
                differences.add(new Difference(question, first, second));
            }
        });
        return List.copyOf(differences);
    }

    private static Map<String, Value> given(Stream<TraceInput> inputs, Map<String, Question> questions) {
        Map<String, Value> values = new LinkedHashMap<>();
        inputs.forEach(input -> {
            Value value = input.value();
            if (value != null && input.input() instanceof Question question) {
                questions.put(question.id(), question);
                values.put(question.id(), value);
            }
        });
        return values;
    }

    private static Trace traceOf(ScoreResult result) {
        return Objects.requireNonNull(result.trace(), "results are compared by their traces");
    }
}
