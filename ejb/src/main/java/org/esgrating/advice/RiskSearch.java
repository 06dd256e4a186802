package org.esgrating.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Grade;

/** Finds the grade below, and the single answers that would lead to it. */
record RiskSearch(AdviceInput subject, Standing current) {

    /** Empty if no score, however low, gives a lower grade. */
    Optional<WayDown> wayDown() {
        for (Grade base : subject.scorecard().scale().scored()) {
            Grade lower = subject.scorecard().finalGrade(base, subject.answers(), subject.asOf());
            if (loses(lower)) {
                Interval scores = Objects.requireNonNull(base.scores());
                Rational edge = Objects.requireNonNull(scores.high(), "the best base grade loses nothing");
                Interval losing = new Interval(null, false, edge, scores.highIncluded());
                return Optional.of(new WayDown(lower, losing, current.exact().minus(edge), risks()));
            }
        }
        return Optional.empty();
    }

    private boolean loses(Grade grade) {
        return current.grade().ordered() && !subject.isAtLeast(grade, current.grade());
    }

    /** Facts about the subject's performance only: not its size, and not an analyst's judgement. */
    private List<WayDown.Risk> risks() {
        Answers answers = subject.answers();
        Predicate<Answers> tips = tried -> loses(subject.standing(tried).grade()) && subject.isScorable(tried);
        List<Question> facts = subject.scorecard().questionnaire().sections().stream()
                .filter(section -> subject.scorecard().components().stream()
                        .anyMatch(node -> node.id().equals(section.id())))
                .flatMap(section -> section.groups().stream())
                .flatMap(group -> group.questions().stream())
                .filter(question -> question.type() != AnswerType.ADJUSTMENT && !question.needsReason())
                .toList();
        List<WayDown.Risk> risks = new ArrayList<>();
        for (Question question : facts) {
            Value from = answers.value(question);
            if (from != null && (answers.isGiven(question) || !question.type().isNumeric())) {
                new ThresholdSearch(subject, question, answers, tips)
                        .mildest(from, subject.candidates().distinct(question, answers))
                        .ifPresent(change -> risks.add(
                                new WayDown.Risk(change, subject.standing(answers.with(question, change.to())))));
            }
        }
        risks.sort(Comparator.comparing(risk -> risk.result().exact()));
        return List.copyOf(risks);
    }
}
