package org.esgrating.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Option;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.rule.Node;
import org.esgrating.scoring.rule.TraceStep;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Scorecard;

/**
 * Finds the cheapest sets of changes that reach a grade. Each factor offers the best gain for each cost; choosing one
 * offer from every factor is a knapsack problem, solved exactly by keeping only the frontier of cost against gain.
 */
final class PathSearch {

    private static final int MOST_PATHS = 4;
    private static final int MOST_DETOURS = 6;

    /** A setting of the pivots, with the score and the factors' weights that go with it. */
    private record Start(SearchSpace.Setting setting, Rational score, Map<String, Rational> weights) {}

    private record Offer(FactorTable table, Set<Question> avoided) {}

    private final AdviceInput subject;
    private final Prices prices;
    private final Preference prefer;
    private final SearchSpace space;
    private final List<Start> starts;
    private final Map<Offer, List<Bundle>> offers = new HashMap<>();

    PathSearch(AdviceInput subject, Set<Question> locked, Map<Question, Rational> costs, Preference prefer) {
        this.subject = subject;
        this.prices = new Prices(subject, costs, prefer);
        this.prefer = prefer;
        List<Question> levers = subject.scorecard().questionnaire().questions().stream()
                .filter(question -> question.changeable() && !locked.contains(question) && !isUnusedOverride(question))
                .toList();
        this.space = new SearchSpace(subject, levers, this::choices);
        this.starts = space.settings().stream()
                .filter(setting -> subject.isScorable(setting.answers()))
                .map(this::start)
                .toList();
    }

    WayUp to(Grade target) {
        Predicate<Answers> reaches =
                answers -> subject.isAtLeast(subject.standing(answers).grade(), target);
        Optional<Bundle> cheapest = cheapest(reaches, Set.of());
        if (cheapest.isEmpty()) {
            return new WayUp(WayUp.Status.OUT_OF_REACH, target, List.of(), ceiling());
        }
        List<Bundle> found =
                prefer == Preference.PRACTICAL ? unlike(cheapest.get(), reaches) : detours(cheapest.get(), reaches);
        List<WayUp.Path> paths = found.stream()
                .sorted(Comparator.comparing(Bundle::cost).thenComparingInt(Bundle::size))
                .limit(MOST_PATHS)
                .map(bundle -> mildest(bundle, reaches.and(subject::isScorable)))
                .toList();
        return new WayUp(WayUp.Status.REACHABLE, target, paths, null);
    }

    /** The first way, and the cheapest that does without each one of its changes. */
    private List<Bundle> detours(Bundle first, Predicate<Answers> reaches) {
        Map<Set<Question>, Bundle> found = new LinkedHashMap<>();
        found.put(first.changes().keySet(), first);
        inOrder(first.changes().keySet()).stream()
                .limit(MOST_DETOURS)
                .flatMap(avoided -> cheapest(reaches, Set.of(avoided)).stream())
                .forEach(other -> found.putIfAbsent(other.changes().keySet(), other));
        return List.copyOf(found.values());
    }

    /** Each next way shares no question with those before it or, failing that, does without the dearer half of each. */
    private List<Bundle> unlike(Bundle first, Predicate<Answers> reaches) {
        List<Bundle> found = new ArrayList<>();
        Set<Question> used = new HashSet<>();
        Set<Question> dearer = new HashSet<>();
        Optional<Bundle> next = Optional.of(first);
        while (next.isPresent()) {
            found.add(next.get());
            Map<Question, Value> changes = next.get().changes();
            used.addAll(changes.keySet());
            inOrder(changes.keySet()).stream()
                    .sorted(Comparator.comparing(
                            question -> prices.of(question, Objects.requireNonNull(changes.get(question))),
                            Comparator.reverseOrder()))
                    .limit((changes.size() + 1) / 2)
                    .forEach(dearer::add);
            next = found.size() == MOST_PATHS
                    ? Optional.empty()
                    : cheapest(reaches, used).or(() -> cheapest(reaches, dearer));
        }
        return found;
    }

    /** An optional figure that stands in for a derived one is no way to improve, unless the subject already uses it. */
    private boolean isUnusedOverride(Question question) {
        return question.presence() == Presence.OPTIONAL
                && question.fallback() == null
                && !subject.answers().isGiven(question);
    }

    private List<Value> choices(Question question, Answers answers) {
        List<Value> choices = new ArrayList<>(List.of(Value.BLANK));
        advisable(question, subject.candidates().distinct(question, answers)).stream()
                .filter(value -> !Candidates.same(value, answers.value(question)))
                .forEach(choices::add);
        return choices;
    }

    private static List<Value> advisable(Question question, List<Value> values) {
        return values.stream()
                .filter(value -> !(value instanceof Value.Word word)
                        || question.option(word.text()).map(Option::advisable).orElse(false))
                .toList();
    }

    private Start start(SearchSpace.Setting setting) {
        TraceStep root = Objects.requireNonNull(Objects.requireNonNull(
                        subject.calculate(setting.answers(), true).trace())
                .score());
        Map<String, Rational> weights = new HashMap<>();
        root.tree().forEach(step -> weights.put(step.id(), step.weight().dividedBy(Rational.HUNDRED)));
        return new Start(setting, root.contribution(), weights);
    }

    private Optional<Bundle> cheapest(Predicate<Answers> reaches, Set<Question> avoided) {
        return starts.stream()
                .filter(start -> Collections.disjoint(start.setting.pivots().keySet(), avoided))
                .flatMap(start -> firstThat(reaches, frontier(start, avoided)).stream())
                .filter(bundle -> subject.isScorable(applied(bundle)))
                .min(Bundle.CHEAPEST_FIRST);
    }

    /** Bisects a frontier, along which the score only rises. */
    private Optional<Bundle> firstThat(Predicate<Answers> reaches, List<Bundle> frontier) {
        int low = 0;
        int high = frontier.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (reaches.test(applied(frontier.get(middle)))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return frontier.stream().skip(low).findFirst();
    }

    private Standing ceiling() {
        return starts.stream()
                .map(start -> frontier(start, Set.of()))
                .map(frontier -> subject.standing(applied(frontier.get(frontier.size() - 1))))
                .max(Comparator.comparing(Standing::exact))
                .orElseThrow();
    }

    private List<Bundle> frontier(Start start, Set<Question> avoided) {
        List<Bundle> whole = List.of(bundle(start.setting.pivots(), start.score));
        for (Node component : subject.scorecard().components()) {
            List<Bundle> within = List.of(Bundle.NOTHING);
            for (Node factor : Scorecard.factorsOf(component).toList()) {
                within = Bundle.join(within, frontier(start, factor, avoided));
            }
            if (component.adjustments() != null || !component.caps().isEmpty()) {
                // A limit on the whole component can swallow part of what its factors gain.
                within = Bundle.frontier(within.stream()
                        .map(bundle -> bundle.withGain(
                                subject.standing(start.setting.answers().with(bundle.changes()))
                                        .exact()
                                        .minus(start.score)))
                        .toList());
            }
            whole = Bundle.join(whole, within);
        }
        return whole;
    }

    private List<Bundle> frontier(Start start, Node factor, Set<Question> avoided) {
        Rational weight = start.weights.getOrDefault(factor.id(), Rational.ZERO);
        FactorTable table = space.table(factor, start.setting);
        Set<Question> avoidedHere = new HashSet<>(avoided);
        avoidedHere.retainAll(table.variables());
        return offers.computeIfAbsent(new Offer(table, avoidedHere), this::improvements).stream()
                .map(bundle -> bundle.withGain(bundle.gain().times(weight)))
                .toList();
    }

    /** The frontier of the rows that beat the first, which changes nothing. */
    private List<Bundle> improvements(Offer offer) {
        Rational now = offer.table.rows().get(0).value();
        List<Bundle> improvements = new ArrayList<>(List.of(Bundle.NOTHING));
        for (FactorTable.Row row : offer.table.rows()) {
            if (row.value().isAbove(now)) {
                Map<Question, Value> changes = offer.table.answersOf(row);
                if (Collections.disjoint(changes.keySet(), offer.avoided)) {
                    improvements.add(bundle(changes, row.value().minus(now)));
                }
            }
        }
        return Bundle.frontier(improvements);
    }

    private Bundle bundle(Map<Question, Value> changes, Rational gain) {
        Rational cost = Rational.ZERO;
        for (Map.Entry<Question, Value> change : changes.entrySet()) {
            cost = cost.plus(prices.of(change.getKey(), change.getValue()));
        }
        return new Bundle(cost, changes.size(), gain, changes, List.of());
    }

    /** The search takes each answer as far as it goes; this takes each back to the least that still suffices. */
    private WayUp.Path mildest(Bundle bundle, Predicate<Answers> suffices) {
        Map<Question, Value> bold = bundle.changes();
        Answers answers = applied(bundle);
        List<Change> changes = new ArrayList<>();
        for (Question question : inOrder(bold.keySet())) {
            Value from = subject.answers().value(question);
            Change change = new ThresholdSearch(subject, question, answers, suffices)
                    .mildest(from, advisable(question, subject.candidates().distinct(question, answers)))
                    .orElse(new Change(question, from, Objects.requireNonNull(bold.get(question)), null));
            answers = answers.with(question, change.to());
            changes.add(change);
        }
        return new WayUp.Path(List.copyOf(changes), bundle.cost(), subject.standing(answers));
    }

    private Answers applied(Bundle bundle) {
        return subject.answers().with(bundle.changes());
    }

    private static List<Question> inOrder(Set<Question> questions) {
        return questions.stream()
                .sorted(Comparator.comparingInt(Question::index))
                .toList();
    }
}
