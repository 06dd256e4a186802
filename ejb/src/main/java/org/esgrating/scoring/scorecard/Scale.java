package org.esgrating.scoring.scorecard;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;

/** The grades, best first. Those that a score can give come first, and cover every number between them. */
public record Scale(List<Grade> grades, Text clause, List<String> rulings) {

    /** The places of a score wherever people read it; programs get six. */
    public static final int READ_PLACES = 3;

    public Optional<Grade> grade(String id) {
        return grades.stream().filter(grade -> grade.id().equals(id)).findFirst();
    }

    /** The grades that a score can give. */
    public List<Grade> scored() {
        return grades.stream().filter(grade -> grade.scores() != null).toList();
    }

    public Grade gradeOf(Rational score) {
        for (Grade grade : grades) {
            Interval scores = grade.scores();
            if (scores != null && scores.contains(score)) {
                return grade;
            }
        }
        throw new IllegalStateException("The scale has no grade for " + score);
    }

    /** The grade's place, 0 being the best. */
    public int place(Grade grade) {
        return grades.indexOf(grade);
    }

    /** The grade that many steps up (or down, if negative), held among those that a score can give. */
    public Grade moved(Grade from, int steps) {
        if (steps == 0) {
            return from;
        }
        return grades.get(Math.max(0, Math.min(place(from) - steps, scored().size() - 1)));
    }

    /** The score as a reply gives it: to six places, with no trailing zeros. */
    public BigDecimal shown(Rational score) {
        return Decimals.trimmed(shown(score, Rational.SHOWN_PLACES));
    }

    /** The score rounded, the other way where the nearest figure would belong to another grade. */
    public BigDecimal shown(Rational score, int places) {
        BigDecimal nearest = score.rounded(places, RoundingMode.HALF_UP);
        Rational rounded = Rational.of(nearest);
        if (gradeOf(rounded).equals(gradeOf(score))) {
            return nearest;
        }
        return score.rounded(places, rounded.isAbove(score) ? RoundingMode.FLOOR : RoundingMode.CEILING);
    }
}
