package org.esgrating.advice;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.rule.Node;
import org.esgrating.scoring.scorecard.Scorecard;

/** Counts the work that advice would take on an empty questionnaire, without doing it. */
public final class AdviceCost {

    private static final double MOST_STEPS = 4_000_000;
    // Joining two offers, for a path and its alternatives, counts as so many tests.
    private static final int STEPS_IN_A_JOIN = 20;

    private final Scorecard scorecard;
    private final Reach reach;
    private final Map<Question, Integer> choices = new LinkedHashMap<>();

    private AdviceCost(Scorecard scorecard) {
        this.scorecard = scorecard;
        this.reach = new Reach(scorecard);
        Candidates candidates = new Candidates(scorecard);
        Answers empty = scorecard.questionnaire().read(Submission.of(Map.of()), new Findings());
        for (Question question : scorecard.questionnaire().questions()) {
            if (question.presence() != Presence.OPTIONAL || (question.changeable() && question.fallback() != null)) {
                // A path may also leave a question unanswered.
                int unanswered = question.presence() == Presence.EXPECTED && question.changeable() ? 1 : 0;
                choices.put(
                        question,
                        Math.max(1, candidates.distinct(question, empty).size() + unanswered));
            }
        }
    }

    /** Why advice under this scorecard would be too slow, and what to do; nothing if it would not. */
    public static Optional<Text> excess(Scorecard scorecard) {
        return new AdviceCost(scorecard).excess();
    }

    private Optional<Text> excess() {
        Predicate<Question> isPivot = question -> reach.owner(question) == null;
        double settings = combinations(isPivot);
        if (settings > SearchSpace.MOST_SETTINGS) {
            return Optional.of(Text.of(
                    "вопросы, которые влияют не на один фактор (%s), дают больше %s {сочетания|сочетаний|сочетаний} ответов; оставьте каждый вопрос одному фактору",
                    "the questions that reach beyond one factor (%s) have more than %s {combination|combinations} of answers; leave each question to one factor",
                    UserText.excerpt(choices.keySet().stream()
                            .filter(isPivot)
                            .map(Question::id)
                            .collect(Collectors.joining(", "))),
                    SearchSpace.MOST_SETTINGS));
        }
        // Each setting scores the whole questionnaire, and each that a path may choose joins the offers of every
        // factor.
        double steps = settings * size(scorecard.root()) + combinations(isPivot.and(Question::changeable)) * joins();
        for (Node factor : scorecard.factors()) {
            if (combinations(question -> factor.id().equals(reach.owner(question))) > FactorTable.MOST_ROWS) {
                return Optional.of(Text.of(
                        "вопросы фактора %s дают больше %s {сочетания|сочетаний|сочетаний} ответов; разбейте его на несколько факторов",
                        "the questions of the factor %s have more than %s {combination|combinations} of answers; split it into several factors",
                        factor.id(),
                        FactorTable.MOST_ROWS));
            }
            steps += combinations(reach.readBy(factor)::contains) * size(factor);
        }
        return steps > MOST_STEPS
                ? Optional.of(
                        new Text(
                                "для рекомендаций пришлось бы перебрать слишком много сочетаний ответов; разбейте самые большие факторы на несколько",
                                "advice would have to try too many combinations of answers; split the largest factors into several"))
                : Optional.empty();
    }

    private double joins() {
        double levers = choices.keySet().stream().filter(Question::changeable).count();
        return STEPS_IN_A_JOIN * levers * levers;
    }

    private double combinations(Predicate<Question> among) {
        return choices.entrySet().stream()
                .filter(each -> among.test(each.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .reduce(1, (first, second) -> first * second);
    }

    private static int size(Node top) {
        return top.tree()
                .mapToInt(node -> 1
                        + node.rule().operands().size()
                        + Condition.testsOf(node.conditions()).size())
                .sum();
    }
}
