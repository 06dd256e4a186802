package org.esgrating.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Check;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Figure;
import org.esgrating.scoring.question.Input;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.rule.LinearRule;
import org.esgrating.scoring.scorecard.Scorecard;
import org.jspecify.annotations.Nullable;

/**
 * The answers that are worth trying for a question. A number can change the result only where it crosses an edge of
 * the definition, or between the two ends of a line, so a few values around the edges stand for all of them.
 */
final class Candidates {

    private static final Rational HUNDREDTH = Rational.of(1, 100);
    private static final Rational TEN = Rational.of(10);
    private static final Rational FINEST = Rational.of("1e-30");

    private final Map<Question, List<Condition.Within>> tests = new HashMap<>();
    private final Map<Question, List<LinearRule>> lines = new HashMap<>();

    Candidates(Scorecard scorecard) {
        List<Condition> conditions = new ArrayList<>(scorecard.agency().conditions());
        scorecard.root().tree().forEach(node -> {
            conditions.addAll(node.conditions());
            if (node.rule() instanceof LinearRule line) {
                line.input()
                        .questions()
                        .forEach(question -> listOf(lines, question).add(line));
            }
        });
        scorecard.questionnaire().switches().forEach(each -> conditions.add(each.ignoredWhen()));
        scorecard.questionnaire().checks().stream()
                .filter(Check::refuses)
                .forEach(check -> conditions.add(check.when()));
        for (Condition.Test test : Condition.testsOf(conditions)) {
            if (test instanceof Condition.Within within) {
                within.input()
                        .questions()
                        .forEach(question -> listOf(tests, question).add(within));
            }
        }
    }

    /** Whether two answers say the same: 0.50 is 0.5. */
    static boolean same(@Nullable Value first, @Nullable Value second) {
        return (first instanceof Value.Decimal a && second instanceof Value.Decimal b)
                ? a.number().compareTo(b.number()) == 0
                : Objects.equals(first, second);
    }

    /** A number that is known to be a finite decimal, as an answer. */
    static Value answer(Rational decimal) {
        BigDecimal exact = decimal.rounded(MathContext.UNLIMITED);
        return Value.of(Decimals.trimmed(exact));
    }

    /** One answer for each way in which the question can affect the result, the other answers being as they are. */
    List<Value> distinct(Question question, Answers answers) {
        if (question.type() == AnswerType.YES_NO) {
            return List.of(Value.NO, Value.YES);
        }
        if (!question.type().isNumeric()) {
            return question.type() == AnswerType.CHOICE
                    ? question.optionIds().stream().map(Value::of).toList()
                    : List.of();
        }
        List<Value> values =
                aroundEdges(question, answers).stream().map(Candidates::answer).toList();
        if (isOnLine(question)) {
            return values;
        }
        Set<List<Boolean>> seen = new HashSet<>();
        return values.stream()
                .filter(value -> {
                    Answers tried = answers.with(question, value);
                    // While another answer is lacking, a figure cannot tell the values apart yet.
                    return testsOf(question).stream()
                                    .anyMatch(test -> test.input().numberIn(tried) == null)
                            || seen.add(outcomes(question, tried));
                })
                .toList();
    }

    /** Each edge that the question takes and its two neighbours, in rising order. */
    List<Rational> aroundEdges(Question question, Answers answers) {
        TreeSet<Rational> edges = new TreeSet<>(question.range().ends());
        for (Condition.Within test : testsOf(question)) {
            test.interval().ends().forEach(end -> addEdge(edges, question, test.input(), end, answers));
        }
        for (LinearRule line : lines.getOrDefault(question, List.of())) {
            addEdge(edges, question, line.input(), line.slope().from(), answers);
            addEdge(edges, question, line.input(), line.slope().to(), answers);
        }
        if (edges.isEmpty()) {
            edges.add(Rational.ZERO);
        }
        Rational unit = unit(question, edges);
        TreeSet<Rational> values = new TreeSet<>();
        for (Rational edge : edges) {
            Rational floor = Rational.of(edge.dividedBy(unit).rounded(0, RoundingMode.FLOOR))
                    .times(unit);
            values.addAll(List.of(floor.minus(unit), floor, floor.plus(unit)));
        }
        return values.stream().filter(question::admits).toList();
    }

    /** Appends all that the rules can tell of the question's answer: of a number, often only which edges it has passed. */
    void appendEffect(StringBuilder effect, Question question, Answers answers) {
        Value value = answers.value(question);
        effect.append(answers.isGiven(question) ? '+' : '-');
        if (!(value instanceof Value.Decimal decimal)) {
            effect.append(value instanceof Value.Flag flag ? Boolean.toString(flag.yes()) : String.valueOf(value));
            return;
        }
        boolean exact = isOnLine(question);
        for (Condition.Within test : testsOf(question)) {
            Rational number = test.input().numberIn(answers);
            exact |= number == null;
            effect.append(number != null && test.interval().contains(number) ? 'y' : 'n');
        }
        if (exact) {
            effect.append(decimal.number());
        }
    }

    /** How many edges of the definition a number passes on its way from one value to another. */
    long edgesBetween(Question question, Answers answers, Rational from, Rational to) {
        Stream<Rational> between = aroundEdges(question, answers).stream()
                .filter(number -> number.isAbove(from.min(to)) && number.isBelow(from.max(to)));
        return Stream.concat(Stream.of(from, to), between)
                        .map(number -> outcomes(question, answers.with(question, answer(number))))
                        .distinct()
                        .count()
                - 1;
    }

    private List<Boolean> outcomes(Question question, Answers answers) {
        return testsOf(question).stream().map(test -> test.holds(answers)).toList();
    }

    boolean isOnLine(Question question) {
        return lines.containsKey(question);
    }

    /** The edge of the definition that lies between two neighbouring values, facing {@code inside}. */
    Interval threshold(Question question, Rational outside, Rational inside) {
        boolean rising = inside.isAbove(outside);
        boolean strict = testsOf(question).stream()
                .filter(test -> test.input() instanceof Question)
                .map(Condition.Within::interval)
                .anyMatch(band -> band.ends().contains(outside) && band.contains(outside) != band.contains(inside));
        Rational edge = strict ? outside : inside;
        return rising ? new Interval(edge, !strict, null, false) : new Interval(null, false, edge, !strict);
    }

    private List<Condition.Within> testsOf(Question question) {
        return tests.getOrDefault(question, List.of());
    }

    /** Adds the question's value at which the input, which may be a figure derived from it, stands at {@code edge}. */
    private static void addEdge(Set<Rational> edges, Question question, Input input, Rational edge, Answers answers) {
        if (!(input instanceof Figure figure) || question.equals(figure.given())) {
            edges.add(edge);
            return;
        }
        Rational dividend = answers.number(figure.dividend());
        Rational divisor = answers.number(figure.divisor());
        if (question.equals(figure.dividend()) && divisor != null) {
            edges.add(edge.times(divisor).dividedBy(figure.times()));
        } else if (question.equals(figure.divisor()) && dividend != null && edge.signum() != 0) {
            edges.add(dividend.times(figure.times()).dividedBy(edge));
        }
    }

    /** The question's own step, or a power of ten small enough to fall between any two edges. */
    private static Rational unit(Question question, SortedSet<Rational> edges) {
        Rational step = question.step();
        if (step != null || question.type() == AnswerType.COUNT) {
            return step == null ? Rational.ONE : step;
        }
        Rational unit = HUNDREDTH;
        Rational previous = null;
        for (Rational edge : edges) {
            while (unit.isAbove(FINEST)
                    && ((previous != null && !edge.minus(previous).isAbove(unit.plus(unit)))
                            || isFinerThan(edge, unit))) {
                unit = unit.dividedBy(TEN);
            }
            previous = edge;
        }
        return unit;
    }

    /** Whether the edge is a short decimal that the unit's grid would miss. */
    private static boolean isFinerThan(Rational edge, Rational unit) {
        return Rational.of(edge.shown()).equals(edge) && !edge.dividedBy(unit).isWhole();
    }

    private static <T> List<T> listOf(Map<Question, List<T>> lists, Question question) {
        return lists.computeIfAbsent(question, first -> new ArrayList<>());
    }
}
