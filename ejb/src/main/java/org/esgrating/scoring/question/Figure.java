package org.esgrating.scoring.question;

import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** {@code dividend × times / divisor}, unless the request gives the figure itself as {@code given}. */
public record Figure(
        String id,
        Text label,
        @Nullable Text unit,
        Question dividend,
        Question divisor,
        Rational times,
        @Nullable Question given)
        implements Input {

    @Override
    public @Nullable Rational numberIn(Answers answers) {
        Rational stated = given == null ? null : answers.number(given);
        if (stated != null) {
            return stated;
        }
        Rational top = answers.number(dividend);
        Rational bottom = answers.number(divisor);
        return top == null || bottom == null || bottom.signum() == 0
                ? null
                : top.times(times).dividedBy(bottom);
    }

    @Override
    public @Nullable Value valueIn(Answers answers) {
        Rational number = numberIn(answers);
        return number == null ? null : Value.of(number.shown());
    }

    @Override
    public List<Question> questions() {
        return given == null ? List.of(dividend, divisor) : List.of(dividend, divisor, given);
    }
}
