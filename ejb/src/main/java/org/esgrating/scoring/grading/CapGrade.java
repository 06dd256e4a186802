package org.esgrating.scoring.grading;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Grading;
import org.esgrating.scoring.scorecard.Scale;

/** Holds the grade to the lowest of the caps whose conditions hold. A grade that is lower already stays. */
public record CapGrade(Group group, List<Cap> caps, Scale scale) implements GradeRule {

    /** The best grade that is allowed while a condition holds. */
    public record Cap(Condition when, Grade grade) {}

    @Override
    public void apply(Grading grading, Answers answers, LocalDate asOf) {
        caps.stream()
                .filter(cap -> cap.when.holds(answers))
                .max(Comparator.comparingInt(cap -> scale.place(cap.grade)))
                .ifPresent(cap -> grading.change(
                        group,
                        group.rulings(),
                        from -> scale.place(from) < scale.place(cap.grade) ? cap.grade : from,
                        () -> Text.of(
                                "Уровень не выше %s, так как выполнено условие «%s»",
                                "The grade is at most %s, because this holds: %s",
                                cap.grade.id(),
                                cap.when.describe())));
    }

    @Override
    public List<Condition> conditions() {
        return caps.stream().map(Cap::when).toList();
    }
}
