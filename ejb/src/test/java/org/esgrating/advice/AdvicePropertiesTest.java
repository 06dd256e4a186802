package org.esgrating.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.methodology.Requests.TODAY;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.esgrating.methodology.RandomAnswers;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Option;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.scoring.scorecard.ScoreResult;

/** Holds the advice against plain scoring of the changed questionnaires. */
class AdvicePropertiesTest {

    private static final String SEED = "20260301";
    private static final List<Edition> EDITIONS =
            List.of(Bik.METHOD.builtIn(), ExpertRa.METHOD.builtIn(), Nkr.METHOD.builtIn());

    private Edition edition;
    private RandomAnswers random;
    private Map<String, Value> answers;

    @Property(seed = SEED, tries = 120, shrinking = ShrinkingMode.OFF)
    void everyCompletionLiesInTheRangeAndBothEndsAreReached(@ForAll long seed) {
        start(seed);
        double blankShare = random.random().nextDouble();
        answers.keySet()
                .removeIf(id -> question(id).presence() != Presence.OPTIONAL
                        && !id.equals("trigger.date")
                        && random.random().nextDouble() < blankShare);
        Range range = new Adviser(edition, AdviceRequest.of(request(answers), null), TODAY).range();
        for (Range.End end : List.of(range.worst(), range.best())) {
            Map<String, Value> completed = new HashMap<>(answers);
            end.answers()
                    .forEach((question, value) ->
                            assertThat(completed.put(question.id(), value)).isNull());
            ScoreResult result = score(completed).orElseThrow();
            assertThat(result.missing()).isEmpty();
            assertThat(Standing.of(result)).isEqualTo(end.standing());
        }
        for (int i = 0; i < 40; i++) {
            // Starting from an end tests it far harder than a wholly random completion does.
            Map<String, Value> completed = new HashMap<>(answers);
            Range.End near = i % 2 == 0 ? range.worst() : range.best();
            for (Range.Open open : range.open()) {
                Value atEnd = near.answers().get(open.question());
                boolean fresh = atEnd == null || i < 10 || random.random().nextInt(8) == 0;
                completed.put(open.question().id(), fresh ? random.value(open.question()) : atEnd);
            }
            score(completed)
                    .map(ScoreResult::score)
                    .ifPresent(score -> assertThat(score.exact())
                            .isBetween(
                                    range.worst().standing().exact(),
                                    range.best().standing().exact()));
        }
    }

    @Property(seed = SEED, tries = 120, shrinking = ShrinkingMode.OFF)
    void eachPathReachesTheTargetAndNeedsAllItsChanges(@ForAll long seed) {
        start(seed);
        List<Grade> grades = edition.scale().scored();
        Grade target = grades.get(random.random().nextInt(grades.size() - 1));
        WayUp way = new Adviser(edition, AdviceRequest.of(request(answers), target.id()), TODAY).wayUp();
        Statistics.collect(way.status());
        Statistics.coverage(seen -> seen.check(WayUp.Status.REACHABLE).count(count -> count > 30));
        assertThat(way.paths().stream().map(path -> path.changes().size()).toList())
                .isSorted();
        for (WayUp.Path path : way.paths()) {
            Map<String, Value> changed = new HashMap<>(answers);
            path.changes().forEach(change -> changed.put(change.question().id(), change.to()));
            assertThat(reaches(changed, target)).isTrue();
            assertThat(Standing.of(score(changed).orElseThrow())).isEqualTo(path.result());
            for (Change change : path.changes()) {
                assertThat(change.question().changeable()).isTrue();
                Map<String, Value> without = new HashMap<>(changed);
                without.put(
                        change.question().id(),
                        answers.getOrDefault(change.question().id(), Value.BLANK));
                assertThat(reaches(without, target)).as("without %s", change).isFalse();
            }
        }
    }

    @Property(seed = SEED, tries = 90, shrinking = ShrinkingMode.OFF)
    void exhaustiveSearchFindsNoCheaperPath(@ForAll long seed) {
        start(seed);
        WayUp unhindered = new Adviser(edition, AdviceRequest.of(request(answers), null), TODAY).wayUp();
        List<Question> free = fewLevers(unhindered);
        Map<String, BigDecimal> costs = new HashMap<>();
        boolean priced = random.random().nextBoolean();
        free.forEach(question -> costs.put(
                question.id(), BigDecimal.valueOf(priced ? 1 + random.random().nextInt(9) : 1)));
        List<String> locked = questions()
                .filter(question -> !free.contains(question))
                .map(Question::id)
                .toList();
        WayUp way = new Adviser(edition, new AdviceRequest(request(answers), null, locked, costs), TODAY).wayUp();
        Statistics.collect(way.status());
        Statistics.coverage(seen -> seen.check(WayUp.Status.REACHABLE).count(count -> count > 25));
        if (way.status() == WayUp.Status.REACHABLE || way.status() == WayUp.Status.OUT_OF_REACH) {
            int budget = way.paths().isEmpty()
                    ? 1000
                    : way.paths().get(0).cost().shown().intValueExact() - 1;
            Map<Question, List<Value>> values = new LinkedHashMap<>();
            free.forEach(question -> values.put(question, valuesToTry(question)));
            assertThat(anyReaches(new HashMap<>(answers), free, values, costs, budget, way.target()))
                    .isFalse();
            way.paths()
                    .forEach(path -> assertThat(path.changes()).allMatch(change -> free.contains(change.question())));
        }
    }

    @Property(seed = SEED, tries = 60, shrinking = ShrinkingMode.OFF)
    void theRisksAreTheSingleAnswersThatLoseTheGrade(@ForAll long seed) {
        start(seed);
        Advice advice = new Adviser(edition, AdviceRequest.of(request(answers), null), TODAY).advice();
        List<WayDown.Risk> risks =
                advice.wayDown() == null ? List.of() : advice.wayDown().risks();
        Grade grade = advice.current().grade();
        for (WayDown.Risk risk : risks) {
            assertThat(loses(risk.change().question(), risk.change().to(), grade))
                    .isTrue();
        }
        List<Question> named =
                risks.stream().map(risk -> risk.change().question()).toList();
        questions()
                .filter(question ->
                        question.changeable() && answers.containsKey(question.id()) && !named.contains(question))
                .forEach(question -> assertThat(loses(question, random.value(question), grade))
                        .as(question.id())
                        .isFalse());
    }

    @Property(seed = SEED, tries = 90, shrinking = ShrinkingMode.OFF)
    void theFactorsChangesAddUpToTheChangeInScore(@ForAll long seed) {
        start(seed);
        RandomAnswers other = RandomAnswers.of(edition, seed + 1);
        ScoreResult before = edition.score(request(answers), TODAY, true);
        ScoreResult after = other.scorecard().score(Submission.of(other.valid()), TODAY, true);
        Comparison comparison = Comparison.of(before, after);
        assertThat(comparison.factors().stream().map(Comparison.Factor::change).reduce(Rational.ZERO, Rational::plus))
                .isEqualTo(comparison.change())
                .isEqualTo(after.score().exact().minus(before.score().exact()));
        assertThat(Comparison.of(before, before).factors()).isEmpty();
    }

    private void start(long seed) {
        edition = EDITIONS.get(Math.floorMod(seed, EDITIONS.size()));
        random = RandomAnswers.of(edition, seed);
        answers = random.valid();
    }

    /** Six levers: most from the suggested paths, so that the target is often within their reach. */
    private List<Question> fewLevers(WayUp way) {
        List<Question> others = new ArrayList<>(questions()
                .filter(question -> question.changeable()
                        && (question.presence() != Presence.OPTIONAL || question.fallback() != null))
                .toList());
        Collections.shuffle(others, random.random());
        Stream<Question> suggested =
                way.paths().stream().flatMap(path -> path.changes().stream()).map(Change::question);
        return Stream.concat(suggested.distinct().limit(5), others.stream())
                .distinct()
                .limit(6)
                .toList();
    }

    private List<Value> valuesToTry(Question question) {
        if (question.type() == AnswerType.CHOICE) {
            return question.options().stream()
                    .filter(Option::advisable)
                    .map(option -> Value.of(option.id()))
                    .toList();
        }
        return question.type() == AnswerType.YES_NO
                ? List.of(Value.YES, Value.NO)
                : Stream.generate(() -> random.value(question)).limit(4).toList();
    }

    private boolean anyReaches(
            Map<String, Value> tried,
            List<Question> levers,
            Map<Question, List<Value>> values,
            Map<String, BigDecimal> costs,
            int budget,
            Grade target) {
        if (levers.isEmpty()) {
            return reaches(tried, target);
        }
        Question lever = levers.get(0);
        List<Question> rest = levers.subList(1, levers.size());
        int left = budget - costs.get(lever.id()).intValue();
        return anyReaches(tried, rest, values, costs, budget, target)
                || (left >= 0
                        && values.get(lever).stream().anyMatch(value -> {
                            Map<String, Value> changed = new HashMap<>(tried);
                            changed.put(lever.id(), value);
                            return anyReaches(changed, rest, values, costs, left, target);
                        }));
    }

    private boolean reaches(Map<String, Value> tried, Grade target) {
        return score(tried)
                .filter(result ->
                        edition.scale().place(result.grade()) <= edition.scale().place(target))
                .isPresent();
    }

    private boolean loses(Question question, Value value, Grade grade) {
        Map<String, Value> changed = new HashMap<>(answers);
        changed.put(question.id(), value);
        return score(changed).isPresent() && !reaches(changed, grade);
    }

    private Optional<ScoreResult> score(Map<String, Value> tried) {
        try {
            return Optional.of(edition.score(request(tried), TODAY, false));
        } catch (Refusal contradiction) {
            return Optional.empty();
        }
    }

    private ScoreRequest request(Map<String, Value> given) {
        return new ScoreRequest(random.scorecard().questionnaire().profile(), TODAY, Submission.of(given));
    }

    private Stream<Question> questions() {
        return random.scorecard().questionnaire().questions().stream();
    }

    private Question question(String id) {
        return random.scorecard().questionnaire().question(id).orElseThrow();
    }
}
