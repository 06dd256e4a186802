package org.esgrating.methodology.forbes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.esgrating.methodology.forbes.PointRule.Points;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Coverage;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.rule.TraceInput;

/** Works out one participant's score. */
final class Calculation {
    private static final Points MISSING = Points.of(
            "missing",
            BigDecimal.ZERO,
            new Text("Нет данных, поэтому 0 баллов.", "A figure is lacking, so it scores 0."),
            List.of("FOR-2"));
    private static final Points NOT_APPLICABLE = Points.of(
            "not-applicable",
            null,
            new Text("Не применяется и не входит в среднее.", "It does not apply, and stays out of the mean."),
            List.of());
    private static final Text MEAN =
            new Text("Среднее составляющих с их весами.", "The mean of its parts, by their weights.");

    private final Entrant entrant;
    private final Answers answers;
    private final Samples samples;
    private final boolean withInputs;
    private final Set<Question> missing = new TreeSet<>(Comparator.comparingInt(Question::index));
    private final Set<String> rulings = new HashSet<>();
    private final List<Text> withoutSpread = new ArrayList<>();
    private final MetricStep root;

    Calculation(Entrant entrant, Samples samples, boolean withInputs) {
        this.withInputs = withInputs;
        this.entrant = entrant;
        this.answers = entrant.answers();
        this.samples = samples;
        this.root = score(entrant.form().score(), Rational.HUNDRED);
    }

    MetricStep root() {
        return root;
    }

    List<String> missing() {
        return missing.stream().map(Question::id).toList();
    }

    /** A question that no part needed, such as the fines of a company with a corruption case, was not asked. */
    Coverage coverage() {
        int answered = Coverage.of(answers).answered();
        return new Coverage(answered, answered + missing.size());
    }

    Set<String> rulings() {
        return rulings;
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(entrant.warnings());
        if (!withoutSpread.isEmpty()) {
            Text message = Text.of(
                    "Сравнивать не с чем: в выборке одна компания или все значения равны. Середина шкалы присвоена показателям: %s.",
                    "There is nothing to compare with: the sample has one company, or equal values. The middle score is given for: %s.",
                    Text.join(
                            Text.same(", "),
                            withoutSpread.stream()
                                    .map(label -> Text.of("«%s»", "“%s”", label))
                                    .toList()));
            warnings.add(new Warning("score", "no-spread", message, List.of("FOR-3")));
        }
        if (!missing.isEmpty()) {
            warnings.add(coverage().warning(MISSING.rulings()));
        }
        return List.copyOf(warnings);
    }

    private MetricStep score(Metric metric, Rational share) {
        Condition appliesWhen = metric.appliesWhen();
        if (appliesWhen != null && !appliesWhen.holds(answers)) {
            return step(metric, Rational.ZERO, NOT_APPLICABLE, () -> Band.questionsOf(List.of(appliesWhen)), List.of());
        }
        Band fixed = Band.first(metric.fixed(), answers).orElse(null);
        if (fixed != null) {
            Points points = Points.of("fixed", fixed.points(), fixed.description(), fixed.rulings());
            return step(metric, share, points, () -> Band.questions(List.of(fixed)), List.of());
        }
        PointRule rule = metric.rule();
        if (rule == null) {
            return mean(metric, share);
        }
        List<Question> lacking = rule.lacking(answers);
        missing.addAll(lacking);
        Points points = lacking.isEmpty() ? rule.score(entrant, samples) : MISSING;
        Sample sample = points.sample();
        if (sample != null && sample.deviation().signum() == 0) {
            withoutSpread.add(metric.label());
        }
        return step(metric, share, points, rule::questions, List.of());
    }

    private MetricStep mean(Metric metric, Rational share) {
        Rational total = metric.parts().stream()
                .filter(part -> part.appliesTo(answers))
                .map(Metric::weight)
                .reduce(Rational.ZERO, Rational::plus);
        List<MetricStep> steps = new ArrayList<>(metric.parts().size());
        BigDecimal sum = BigDecimal.ZERO;
        for (Metric part : metric.parts()) {
            MetricStep step = score(part, share.times(part.weight()).dividedBy(total));
            steps.add(step);
            BigDecimal points = step.points();
            if (points != null) {
                sum = sum.add(points.multiply(part.weight().shown()));
            }
        }
        Points points = Points.of("mean", Precision.divide(sum, total.shown()), MEAN, List.of());
        return step(metric, share, points, () -> Band.questions(metric.fixed()), List.copyOf(steps));
    }

    private MetricStep step(
            Metric metric, Rational share, Points points, Supplier<List<Question>> read, List<MetricStep> steps) {
        List<String> named = metric.rulings().isEmpty()
                ? points.rulings()
                : Stream.concat(metric.rulings().stream(), points.rulings().stream())
                        .toList();
        rulings.addAll(named);
        return new MetricStep(
                metric.id(),
                points.kind(),
                metric.label(),
                metric.clause(),
                withInputs
                        ? read.get().stream()
                                .map(question -> TraceInput.of(question, answers))
                                .toList()
                        : List.of(),
                points.explanation(),
                points.points(),
                share,
                points.figure(),
                points.better(),
                points.sample(),
                named,
                steps);
    }
}
