package org.esgrating.scoring.grading;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.scorecard.Grading;
import org.jspecify.annotations.Nullable;

/**
 * Moves the grade by a sum, held to a limit and rounded. The move stops at the ends of the scale, so what is lost there
 * does not offset a later move.
 *
 * @param numbers questions whose answers are numbers of grades
 * @param limit the most that the sum counts for, either way
 * @param roundingRulings those of the group's rulings that are named only when the sum is not whole
 */
public record MoveGrade(
        Group group,
        List<Question> numbers,
        List<Shift> shifts,
        @Nullable Rational limit,
        RoundingMode rounding,
        List<String> roundingRulings)
        implements GradeRule {

    // Longer than any scale, and far from overflowing.
    private static final Rational FARTHEST = Rational.of(1_000_000);

    /** Grades that are added while a condition holds. */
    public record Shift(Condition when, Rational grades) {}

    @Override
    public void apply(Grading grading, Answers answers, LocalDate asOf) {
        boolean applies = false;
        Rational total = Rational.ZERO;
        for (Question number : numbers) {
            applies |= answers.departsFromDefault(number);
            total = total.plus(answers.numberOrZero(number));
        }
        for (Shift shift : shifts) {
            if (shift.when.holds(answers)) {
                applies = true;
                total = total.plus(shift.grades);
            }
        }
        if (!applies) {
            return;
        }
        Rational sum = total;
        Rational most = limit == null ? FARTHEST : limit.min(FARTHEST);
        Rational held = sum.min(most).max(most.negate());
        int grades = held.rounded(0, rounding).intValue();
        List<String> rulings = Stream.concat(group.rulings().stream(), roundingRulings.stream())
                .filter(ruling -> !held.isWhole() || !roundingRulings.contains(ruling))
                .distinct()
                .toList();
        grading.change(group, rulings, grading.moved(grades), () -> explain(sum, held, grades));
    }

    @Override
    public List<Condition> conditions() {
        return shifts.stream().map(Shift::when).toList();
    }

    private Text explain(Rational sum, Rational held, int grades) {
        Rational move = Rational.of(grades);
        if (numbers.size() + shifts.size() == 1 && sum.equals(move)) {
            return Text.of("Сдвиг в ступенях, в пределах шкалы: %s", "The move in grades, within the scale: %s", move);
        }
        Text total = sum.equals(held)
                ? Text.of("Сумма поправок: %s", "The corrections add up to %s", sum)
                : Text.of("Сумма поправок: %s, учитывается %s", "The corrections add up to %s, held to %s", sum, held);
        return total.then(Text.of(
                "; сдвиг в ступенях, в пределах шкалы: %s", "; the move in grades, within the scale: %s", move));
    }
}
