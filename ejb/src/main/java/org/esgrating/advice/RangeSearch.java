package org.esgrating.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.rule.Node;

/** Finds the worst and the best completion of a questionnaire. */
final class RangeSearch {

    private static final Comparator<FactorTable.Row> BY_VALUE = Comparator.comparing(FactorTable.Row::value);

    private record Completion(
            SearchSpace.Setting setting, Map<Question, Value> chosen, Answers answers, Standing standing) {}

    private final AdviceInput subject;
    private final List<Question> open;
    private final SearchSpace space;

    RangeSearch(AdviceInput subject) {
        this.subject = subject;
        this.open = Stream.of(Presence.REQUIRED, Presence.EXPECTED)
                .flatMap(presence -> subject.answers().unanswered(presence).stream())
                .sorted(Comparator.comparingInt(Question::index))
                .toList();
        this.space = new SearchSpace(subject, open, subject.candidates()::distinct);
    }

    Range range() {
        List<SearchSpace.Setting> settings = space.settings();
        // An open question may cap or move the grade and leave the score as it is.
        Comparator<Completion> byResult = Comparator.comparingInt(
                        (Completion each) -> -subject.scorecard().scale().place(each.standing.grade()))
                .thenComparing(each -> each.standing.exact());
        Completion worst = settings.stream()
                .map(each -> complete(each, BY_VALUE.reversed()))
                .min(byResult)
                .orElseThrow();
        Completion best = settings.stream()
                .map(each -> complete(each, BY_VALUE))
                .max(byResult)
                .orElseThrow();
        Map<Question, Rational> swings = new HashMap<>();
        measureSwings(worst, swings);
        measureSwings(best, swings);
        List<Range.Open> ordered = new ArrayList<>();
        open.forEach(question -> ordered.add(new Range.Open(question, swings.getOrDefault(question, Rational.ZERO))));
        ordered.sort(Comparator.comparing(Range.Open::swing).reversed());
        return new Range(end(worst), end(best), List.copyOf(ordered));
    }

    /** Gives each factor its greatest row in that order. */
    private Completion complete(SearchSpace.Setting setting, Comparator<FactorTable.Row> order) {
        Map<Question, Value> chosen = new HashMap<>(setting.pivots());
        for (Node factor : subject.scorecard().factors()) {
            FactorTable table = space.table(factor, setting);
            table.rows().stream().max(order).ifPresent(row -> chosen.putAll(table.answersOf(row)));
        }
        Answers answers = subject.answers().with(chosen);
        return new Completion(setting, chosen, answers, subject.standing(answers));
    }

    /** A question's swing is measured where it matters most in its own factor, with the rest at one end of the range. */
    private void measureSwings(Completion around, Map<Question, Rational> swings) {
        for (Node factor : subject.scorecard().factors()) {
            FactorTable table = space.table(factor, around.setting);
            for (Question variable : table.variables()) {
                table.widestPair(variable).ifPresent(pair -> {
                    Stream<Answers> ends =
                            Stream.of(pair.low(), pair.high()).map(row -> around.answers.with(table.answersOf(row)));
                    swings.merge(variable, spread(ends), Rational::max);
                });
            }
        }
        for (Question pivot : space.pivots()) {
            Stream<Answers> tried = subject.candidates().distinct(pivot, around.answers).stream()
                    .map(value -> around.answers.with(pivot, value))
                    .filter(subject::isScorable);
            swings.merge(pivot, spread(tried), Rational::max);
        }
    }

    private Rational spread(Stream<Answers> tried) {
        List<Rational> scores =
                tried.map(answers -> subject.standing(answers).exact()).toList();
        return scores.isEmpty() ? Rational.ZERO : Collections.max(scores).minus(Collections.min(scores));
    }

    private static Range.End end(Completion completion) {
        Map<Question, Value> inOrder = new TreeMap<>(Comparator.comparingInt(Question::index));
        inOrder.putAll(completion.chosen);
        inOrder.keySet().removeIf(completion.answers::isIgnored);
        return new Range.End(completion.standing, Collections.unmodifiableMap(inOrder));
    }
}
