package org.esgrating.advice;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Effort;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;

/** What a change costs. A practical price is the question's effort times the square of the steps that it climbs. */
final class Prices {

    private record Move(Question question, Value to) {}

    private final AdviceInput subject;
    private final Map<Question, Rational> given;
    private final Preference prefer;
    private final Map<Move, Rational> known = new HashMap<>();

    Prices(AdviceInput subject, Map<Question, Rational> given, Preference prefer) {
        this.subject = subject;
        this.given = given;
        this.prefer = prefer;
    }

    Rational of(Question question, Value to) {
        Rational own = given.get(question);
        if (own != null) {
            return own;
        }
        return prefer == Preference.PRACTICAL
                ? known.computeIfAbsent(new Move(question, to), this::practical)
                : Rational.ONE;
    }

    private Rational practical(Move move) {
        long steps = Math.max(1, steps(move.question, move.to));
        long effort = switch (Objects.requireNonNullElse(move.question.effort(), Effort.INVESTMENT)) {
            case DECISION -> 1;
            case INVESTMENT -> 4;
            case SLOW_OUTCOME -> 12;
        };
        return Rational.of(effort * steps * steps);
    }

    private long steps(Question question, Value to) {
        Answers answers = subject.answers();
        Rational from = answers.number(question);
        if (from != null && to instanceof Value.Decimal decimal) {
            return subject.candidates().edgesBetween(question, answers, from, Rational.of(decimal.number()));
        }
        if (question.type() == AnswerType.YES_NO || !subject.isScorable(answers.with(question, to))) {
            return 1;
        }
        // Options, and a figure that is missing, have no order but that of the scores which they give.
        Rational now = subject.standing(answers).exact();
        Rational then = subject.standing(answers.with(question, to)).exact();
        return subject.candidates().distinct(question, answers).stream()
                .map(value -> answers.with(question, value))
                .filter(subject::isScorable)
                .map(tried -> subject.standing(tried).exact())
                .filter(score -> score.isAbove(now) && !score.isAbove(then))
                .distinct()
                .count();
    }
}
