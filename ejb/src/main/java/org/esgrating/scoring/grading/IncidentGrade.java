package org.esgrating.scoring.grading;

import java.time.LocalDate;
import java.util.Map;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Grading;
import org.jspecify.annotations.Nullable;

/**
 * An incident sets the grade, whatever the score.
 *
 * @param gives the grade for each kind of incident
 * @param onceRemedied the grade for a remedied incident; null if the remedy sets it aside
 * @param calendarYears how many calendar years it counts for, its own included; null if it never lapses
 * @param needsScore whether the required questions must be answered even while the incident sets the grade
 */
public record IncidentGrade(
        Group group,
        Question kind,
        @Nullable Question date,
        Question remedied,
        Map<String, Grade> gives,
        @Nullable Grade onceRemedied,
        @Nullable Integer calendarYears,
        boolean needsScore)
        implements GradeRule {

    private static final Text SET_ASIDE = new Text(
            "Последствия события устранены, поэтому триггер не действует",
            "The incident has been remedied, so the trigger is set aside");

    /** Whether the id is one of those that the register takes as the report of an incident. */
    public static boolean isAboutTrigger(String question) {
        return question.equals("trigger") || question.startsWith("trigger.");
    }

    void check(Answers answers, LocalDate asOf, Findings findings) {
        LocalDate happened = happened(answers);
        if (date != null && happened != null && happened.isAfter(asOf)) {
            Text message = Text.of(
                    "«%s»: указано %s, а допускается дата не позже даты оценки, %s.",
                    "%s: %s was given, but it cannot be later than the date of the assessment, %s.",
                    date.label(),
                    happened,
                    asOf);
            findings.refuse(new Fault(date.id(), Codes.OUT_OF_RANGE, message));
        }
    }

    boolean gradesWithoutScore(Answers answers) {
        return !needsScore && forced(answers) != null;
    }

    @Override
    public void apply(Grading grading, Answers answers, LocalDate asOf) {
        if (!answers.departsFromDefault(kind)) {
            return;
        }
        Grade forced = forced(answers);
        Integer firstYear = calendarYears == null ? null : asOf.getYear() - calendarYears + 1;
        LocalDate happened = happened(answers);
        if (firstYear != null && happened == null) {
            return;
        }
        if (firstYear != null && happened != null && happened.getYear() < firstYear) {
            grading.move(
                    group,
                    0,
                    () -> Text.of(
                            "Событие произошло раньше %s года и на рейтинг не влияет",
                            "The event took place before %s and does not affect the grade", firstYear));
        } else if (forced == null) {
            grading.move(group, 0, () -> SET_ASIDE);
        } else {
            grading.trigger(group, forced, () -> explain(forced, firstYear, answers.isYes(remedied)));
        }
    }

    private @Nullable Grade forced(Answers answers) {
        if (!answers.departsFromDefault(kind)) {
            return null;
        }
        return answers.isYes(remedied) ? onceRemedied : gives.get(answers.word(kind));
    }

    private @Nullable LocalDate happened(Answers answers) {
        return date == null ? null : answers.date(date);
    }

    private static Text explain(Grade forced, @Nullable Integer firstYear, boolean isRemedied) {
        if (firstYear == null) {
            return Text.of(
                    "Триггер задаёт уровень %s независимо от балла",
                    "The trigger gives %s, whatever the score", forced.id());
        }
        return Text.of(
                "Событие произошло не раньше %s года, поэтому триггер действует; %s",
                "The event took place in %s or later and sets the grade; %s",
                firstYear,
                isRemedied
                        ? new Text("его последствия устранены", "it has been remedied")
                        : new Text("его последствия не устранены", "it has not been remedied"));
    }
}
