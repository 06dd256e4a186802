package org.esgrating.methodology.bik;

import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.scorecard.Grading;

/**
 * Corrections move the base grade by their sum, held to a limit and rounded (BIK-11); the modifier then moves it once
 * more. Each move stops at the ends of the scale, so a correction lost there does not offset the modifier.
 */
final class Notching {
    private static final Map<String, RoundingMode> ROUNDINGS = Map.of(
            "half-away-from-zero", RoundingMode.HALF_UP,
            "half-towards-zero", RoundingMode.HALF_DOWN,
            "towards-zero", RoundingMode.DOWN,
            "towards-worse", RoundingMode.FLOOR);

    private final Group corrections;
    private final Group unroundedCorrections;
    private final Rational limit;
    private final RoundingMode rounding;
    private final Group finalModifier;
    private final Question modifier;

    Notching(ProfileDefinition definition) {
        corrections = definition.group("corrections");
        // A whole sum needs no rounding, so its step does not name the ruling on rounding.
        unroundedCorrections = new Group(
                corrections.id(), corrections.label(), corrections.clause(), corrections.questions(), List.of());
        limit = definition.parameter("correction-limit").positive();
        String chosen = definition
                .parameter("correction-rounding")
                .oneOf(ROUNDINGS.keySet().stream().sorted().toList());
        rounding = Objects.requireNonNull(ROUNDINGS.get(chosen));
        finalModifier = definition.group("final-modifier");
        modifier = definition.question("modifier", AnswerType.COUNT);
    }

    void correct(Grading grading, Answers answers) {
        Rational sum =
                corrections.questions().stream().map(answers::numberOrZero).reduce(Rational.ZERO, Rational::plus);
        Rational held = sum.min(limit).max(limit.negate());
        int grades = whole(held);
        grading.move(held.isWhole() ? unroundedCorrections : corrections, grades, () -> explain(sum, held, grades));
    }

    void modify(Grading grading, Answers answers) {
        int grades = whole(answers.numberOrZero(modifier));
        grading.move(
                finalModifier,
                grades,
                () -> Text.of(
                        "Сдвиг в ступенях, в пределах шкалы: %s",
                        "The move in grades, within the scale: %s", Rational.of(grades)));
    }

    private int whole(Rational grades) {
        return grades.rounded(0, rounding).intValue();
    }

    private static Text explain(Rational sum, Rational held, int grades) {
        Text total = sum.equals(held)
                ? Text.of("Сумма поправок: %s", "The corrections add up to %s", sum)
                : Text.of("Сумма поправок: %s, учитывается %s", "The corrections add up to %s, held to %s", sum, held);
        return total.then(Text.of(
                "; сдвиг в ступенях, в пределах шкалы: %s",
                "; the move in grades, within the scale: %s", Rational.of(grades)));
    }
}
