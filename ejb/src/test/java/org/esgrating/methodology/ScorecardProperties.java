package org.esgrating.methodology;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.rule.TraceStep;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreResult;

/** What holds for every scorecard. Each methodology extends it, and says which way is better for each question. */
public abstract class ScorecardProperties {

    private static final String SEED = "20220712";

    /** Which way a question's answers get better. */
    protected enum Better {
        /** Yes, a larger number, or a later option in {@link #optionsInOrder}. */
        HIGHER,
        LOWER,
        /** It has no better answer, or the methodology lets a better one lower the score: say why beside it. */
        NEITHER
    }

    protected abstract ScorecardMethod method();

    /** From the methodology's meaning, not from the definition's values. */
    protected abstract Better better(Question question);

    /** A choice's options that can be compared. Leave out those, such as "not applicable", that cannot. */
    protected List<String> optionsInOrder(Question question) {
        return question.optionIds();
    }

    @Example
    void everyAlternativeOfAnAssumedRulingCompiles() {
        Edition edition = method().compile(method().builtIn().definition());
        assertThat(edition.about()).isEqualTo(method().builtIn().about());
    }

    @Property(seed = SEED, tries = 200, shrinking = ShrinkingMode.OFF)
    void resultsStayInRange(@ForAll long seed) {
        Edition edition = method().builtIn();
        RandomAnswers random = RandomAnswers.of(edition, seed);
        ScoreResult result = score(random, random.valid(), false);
        assertThat(result.score().exact()).matches(edition.range()::contains);
        assertThat(result.score().components()).containsOnlyKeys("E", "S", "G");
        assertThat(result.score().components().values()).allMatch(edition.range()::contains);
        assertThat(result.score()
                        .baseGrade()
                        .scores()
                        .contains(Rational.of(result.score().shown())))
                .isTrue();
    }

    @Property(seed = SEED, tries = 200, shrinking = ShrinkingMode.OFF)
    void contributionsAddUpExactlyAndAsShown(@ForAll long seed) {
        RandomAnswers random = RandomAnswers.of(method().builtIn(), seed);
        ScoreResult result = score(random, random.valid(), true);
        assertThat(result.trace().score().contribution())
                .isEqualTo(result.score().exact());
        assertAddsUp(result.trace().score(), result.score().shown());
        assertThat(result.trace()
                        .grading()
                        .get(result.trace().grading().size() - 1)
                        .to())
                .isEqualTo(result.grade());
    }

    @Property(seed = SEED, tries = 100, shrinking = ShrinkingMode.OFF)
    void neitherTheOrderOfAnswersNorTheTraceChangesTheResult(@ForAll long seed) {
        RandomAnswers random = RandomAnswers.of(method().builtIn(), seed);
        Map<String, Value> answers = random.valid();
        List<String> ids = new ArrayList<>(answers.keySet());
        Collections.shuffle(ids, random.random());
        Map<String, Value> shuffled = new LinkedHashMap<>();
        ids.forEach(id -> shuffled.put(id, answers.get(id)));
        ScoreResult traced = score(random, answers, true);
        assertThat(score(random, shuffled, true)).isEqualTo(traced);
        ScoreResult plain = score(random, shuffled, false);
        assertThat(plain.trace()).isNull();
        assertThat(List.of(plain.grade(), plain.score(), plain.missing(), plain.warnings(), plain.rulings()))
                .isEqualTo(
                        List.of(traced.grade(), traced.score(), traced.missing(), traced.warnings(), traced.rulings()));
    }

    @Property(seed = SEED, tries = 100, shrinking = ShrinkingMode.OFF)
    void aBetterAnswerNeverLowersTheScore(@ForAll long seed) {
        RandomAnswers random = RandomAnswers.of(method().builtIn(), seed);
        Map<String, Value> answers = random.valid();
        Rational before = score(random, answers, false).score().exact();
        for (Question question : random.scorecard().questionnaire().questions()) {
            Value was = answers.getOrDefault(question.id(), question.fallback());
            Value now = random.value(question);
            Map<String, Value> changed = new LinkedHashMap<>(answers);
            changed.put(question.id(), now);
            int improvement = improvement(question, was, now);
            if (improvement != 0 && random.faults(changed).isEmpty()) {
                Rational change = score(random, changed, false).score().exact().minus(before);
                assertThat(change.signum() * improvement)
                        .as("%s from %s to %s", question, was, now)
                        .isNotNegative();
            }
        }
    }

    private int improvement(Question question, Value was, Value now) {
        int rise = 0;
        if (was instanceof Value.Flag before && now instanceof Value.Flag after) {
            rise = Boolean.compare(after.yes(), before.yes());
        } else if (was instanceof Value.Decimal before && now instanceof Value.Decimal after) {
            rise = after.number().compareTo(before.number());
        } else if (was instanceof Value.Word before && now instanceof Value.Word after) {
            List<String> options = optionsInOrder(question);
            if (options.contains(before.text()) && options.contains(after.text())) {
                rise = Integer.compare(options.indexOf(after.text()), options.indexOf(before.text()));
            }
        }
        return switch (better(question)) {
            case HIGHER -> rise;
            case LOWER -> -rise;
            case NEITHER -> 0;
        };
    }

    private static ScoreResult score(RandomAnswers random, Map<String, Value> answers, boolean withTrace) {
        return random.scorecard().score(Submission.of(answers), Requests.TODAY, withTrace);
    }

    private static void assertAddsUp(TraceStep step, BigDecimal shown) {
        if (step.steps().isEmpty()) {
            return;
        }
        assertThat(step.steps().stream().map(TraceStep::contribution).reduce(Rational.ZERO, Rational::plus))
                .as(step.id())
                .isEqualTo(step.contribution());
        List<BigDecimal> parts = step.shownContributions(shown);
        assertThat(parts.stream().reduce(BigDecimal.ZERO, BigDecimal::add)).isEqualByComparingTo(shown);
        for (int i = 0; i < parts.size(); i++) {
            assertAddsUp(step.steps().get(i), parts.get(i));
        }
    }
}
