package org.esgrating.advice;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.jspecify.annotations.Nullable;

/**
 * Finds how little one answer has to change to tip the result.
 *
 * @param answers the other answers, which stay as they are
 * @param tips whether a set of answers gives the result that is looked for
 */
record ThresholdSearch(AdviceInput subject, Question question, Answers answers, Predicate<Answers> tips) {

    /** Two neighbouring numbers, of which only {@code inside} tips the result. */
    private record Edge(Rational outside, Rational inside) {}

    /** For a number, the nearest edge; otherwise the one of {@code values} that moves the score least. */
    Optional<Change> mildest(@Nullable Value from, List<Value> values) {
        Rational start = subject.standing(answers.with(question, from)).exact();
        Comparator<Value> byEffect = Comparator.comparing(value -> subject.standing(answers.with(question, value))
                .exact()
                .minus(start)
                .abs());
        if (question.type().isNumeric()) {
            Rational now = from instanceof Value.Decimal decimal ? Rational.of(decimal.number()) : null;
            Comparator<Edge> nearest = now == null
                    ? Comparator.comparing(edge -> Candidates.answer(edge.inside), byEffect)
                    : Comparator.comparing(edge -> edge.inside.minus(now).abs());
            Optional<Edge> edge = edges(now).stream().min(nearest).map(this::narrowed);
            if (edge.isPresent()) {
                Rational inside = edge.get().inside;
                return Optional.of(new Change(
                        question,
                        from,
                        Candidates.answer(inside),
                        subject.candidates().threshold(question, edge.get().outside, inside)));
            }
        }
        return values.stream()
                .filter(value -> !Candidates.same(value, from) && tips.test(answers.with(question, value)))
                .min(byEffect)
                .map(value -> new Change(question, from, value, null));
    }

    private List<Edge> edges(@Nullable Rational now) {
        TreeSet<Rational> numbers = new TreeSet<>(subject.candidates().aroundEdges(question, answers));
        if (now != null) {
            numbers.add(now);
        }
        List<Edge> edges = new ArrayList<>();
        Rational previous = null;
        boolean previousTips = false;
        for (Rational number : numbers) {
            boolean numberTips = tipsAt(number);
            if (previous != null && numberTips != previousTips) {
                edges.add(numberTips ? new Edge(previous, number) : new Edge(number, previous));
            }
            previous = number;
            previousTips = numberTips;
        }
        return edges;
    }

    /** On a line the result can tip anywhere, so the edge is bisected down to the places that a reply shows. */
    private Edge narrowed(Edge wide) {
        Edge edge = wide;
        while (subject.candidates().isOnLine(question)) {
            Rational half = edge.outside.plus(edge.inside).dividedBy(Rational.of(2));
            Rational middle = Rational.of(half.rounded(Rational.SHOWN_PLACES, RoundingMode.HALF_EVEN));
            boolean between =
                    middle.isAbove(edge.outside.min(edge.inside)) && middle.isBelow(edge.outside.max(edge.inside));
            if (!between || !question.admits(middle)) {
                break;
            }
            edge = tipsAt(middle) ? new Edge(edge.outside, middle) : new Edge(middle, edge.inside);
        }
        return edge;
    }

    private boolean tipsAt(Rational number) {
        return tips.test(answers.with(question, Candidates.answer(number)));
    }
}
