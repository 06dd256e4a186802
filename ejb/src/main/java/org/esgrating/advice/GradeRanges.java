package org.esgrating.advice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.rule.Node;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.scoring.scorecard.Scorecard;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ends of {@link Adviser#range}, widened to take in the present result, fast enough for every row of a
 * table: subjects that a factor cannot tell apart share one search of it. One thread may use it at a time.
 */
public final class GradeRanges {

    private static final int MOST_REMEMBERED = 10_000;

    private record Profile(Candidates candidates, Reach reach, List<Node> factors, Map<String, Extremes> known) {}

    /** The answers that give a factor its lowest and its highest value. */
    private record Extremes(
            Node node,
            Map<Question, Value> lowest,
            Rational lowestValue,
            Map<Question, Value> highest,
            Rational highestValue) {}

    /** Answers to the pivots, with the extremes of each factor that has a gap. */
    private record Completion(SearchSpace.Setting setting, List<Extremes> factors) {

        Answers answers(Function<Extremes, Map<Question, Value>> end) {
            Map<Question, Value> chosen = new HashMap<>();
            factors.forEach(factor -> chosen.putAll(end.apply(factor)));
            return setting.answers().with(chosen);
        }

        Rational promise() {
            return factors.stream().map(Extremes::highestValue).reduce(Rational.ZERO, Rational::plus);
        }

        boolean isAtLeast(Completion other) {
            return IntStream.range(0, factors.size())
                    .noneMatch(i -> factors.get(i).highestValue.isBelow(other.factors.get(i).highestValue));
        }
    }

    private final Edition edition;
    private final Map<String, Profile> profiles = new HashMap<>();

    public GradeRanges(Edition edition) {
        this.edition = edition;
    }

    /** The range of a result of these answers, or null if none of them is missing. */
    public @Nullable GradeRange of(ScoreResult result, Submission submission) {
        if (!result.isIncomplete()) {
            return null;
        }
        Scorecard scorecard = edition.scorecard(result.profile());
        Profile profile = profiles.computeIfAbsent(
                result.profile(),
                first -> new Profile(
                        new Candidates(scorecard), new Reach(scorecard), scorecard.factors(), new HashMap<>()));
        Answers answers = scorecard.questionnaire().read(submission, new Findings());
        AdviceInput subject = new AdviceInput(scorecard, answers, result.asOf(), profile.candidates);
        try {
            return search(subject, profile, Standing.of(result));
        } catch (Refusal tooWide) {
            return upToTheTop(subject, Standing.of(result));
        }
    }

    private static GradeRange search(AdviceInput subject, Profile profile, Standing now) {
        SearchSpace space = new SearchSpace(
                subject, profile.reach, subject.answers().unanswered(Presence.EXPECTED), profile.candidates::distinct);
        List<Completion> completions = completions(profile, space);
        // Scoring is the costly part, so a completion is scored only if its factors show that it may be an end.
        boolean byFactors = space.pivots().stream().allMatch(profile.reach::actsOnlyOnFactors);
        Standing worst = now;
        Standing best = now;
        Map<String, Rational> bestValues = new HashMap<>();
        Map<String, Rational> valuesNow = new HashMap<>();
        Predicate<Extremes> canFall = factor -> factor.lowestValue.isBelow(
                valuesNow.computeIfAbsent(factor.node.id(), first -> factor.node.value(subject.answers())));
        List<Completion> scored = new ArrayList<>();
        for (Completion each : completions) {
            each.factors.forEach(factor -> bestValues.merge(factor.node.id(), factor.highestValue, Rational::max));
            if (!byFactors || each.factors.stream().anyMatch(canFall)) {
                Standing low = subject.standing(each.answers(Extremes::lowest));
                worst = low.exact().isBelow(worst.exact()) ? low : worst;
            }
            if (!byFactors || scored.stream().noneMatch(other -> other.isAtLeast(each))) {
                scored.add(each);
                Standing high = subject.standing(each.answers(Extremes::highest));
                best = high.exact().isAbove(best.exact()) ? high : best;
            }
        }
        return new GradeRange(worst, best, bestValues);
    }

    /** One for each setting of the pivots, the most promising first. */
    private static List<Completion> completions(Profile profile, SearchSpace space) {
        List<SearchSpace.Setting> settings = space.settings();
        List<Completion> completions = settings.stream()
                .map(each -> new Completion(each, new ArrayList<>()))
                .toList();
        for (Node factor : profile.factors) {
            if (!Collections.disjoint(profile.reach.readBy(factor), space.pivots())) {
                completions.forEach(each -> each.factors.add(extremes(factor, profile, space, each.setting)));
            } else if (space.hasVariables(factor) && !settings.isEmpty()) {
                Extremes same = extremes(factor, profile, space, settings.get(0));
                completions.forEach(each -> each.factors.add(same));
            }
        }
        return completions.stream()
                .sorted(Comparator.comparing(Completion::promise).reversed())
                .toList();
    }

    private static Extremes extremes(Node factor, Profile profile, SearchSpace space, SearchSpace.Setting setting) {
        StringBuilder effect = new StringBuilder(factor.id());
        profile.reach
                .readBy(factor)
                .forEach(question -> profile.candidates.appendEffect(effect, question, setting.answers()));
        if (profile.known.size() > MOST_REMEMBERED) {
            profile.known.clear();
        }
        return profile.known.computeIfAbsent(effect.toString(), first -> {
            FactorTable table = space.table(factor, setting);
            if (table.rows().isEmpty()) {
                Rational value = factor.value(setting.answers());
                return new Extremes(factor, Map.of(), value, Map.of(), value);
            }
            Comparator<FactorTable.Row> byValue = Comparator.comparing(FactorTable.Row::value);
            FactorTable.Row top = Collections.max(table.rows(), byValue);
            FactorTable.Row bottom = Collections.min(table.rows(), byValue);
            return new Extremes(factor, table.answersOf(bottom), bottom.value(), table.answersOf(top), top.value());
        });
    }

    /** An operator's edition may be too wide to search. Nothing then rules out the highest score. */
    private GradeRange upToTheTop(AdviceInput subject, Standing now) {
        Rational top = Objects.requireNonNull(edition.range().high());
        Grade grade = subject.scorecard().finalGrade(edition.scale().gradeOf(top), subject.answers(), subject.asOf());
        return new GradeRange(now, new Standing(top, edition.scale().shown(top), grade), Map.of());
    }
}
