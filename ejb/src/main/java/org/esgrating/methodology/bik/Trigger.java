package org.esgrating.methodology.bik;

import java.time.LocalDate;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Grading;

/**
 * A grave event in the calendar year of the assessment or the two before it gives C.esg, or CC.esg once remedied,
 * whatever the score. An older one changes nothing. See the section on the rating scale.
 */
final class Trigger {
    private static final int YEARS_BEFORE = 2;

    private final Group group;
    // The definition switches the date off when there is no event, so a date means an event.
    private final Question date;
    private final Question remedied;
    private final Grade unremediedGrade;
    private final Grade remediedGrade;

    Trigger(ProfileDefinition definition) {
        group = definition.group("triggers");
        date = definition.question("trigger.date", AnswerType.DATE);
        remedied = definition.question("trigger.remedied", AnswerType.YES_NO);
        unremediedGrade = definition.grade("C.esg");
        remediedGrade = definition.grade("CC.esg");
    }

    void check(Answers answers, LocalDate asOf, Findings findings) {
        LocalDate happened = answers.date(date);
        if (happened != null && happened.isAfter(asOf)) {
            Text message = Text.of(
                    "«%s»: указано %s, а допускается дата не позже даты оценки, %s.",
                    "%s: %s was given, but it cannot be later than the date of the assessment, %s.",
                    date.label(),
                    happened,
                    asOf);
            findings.refuse(new Fault(date.id(), Codes.OUT_OF_RANGE, message));
        }
    }

    void apply(Grading grading, Answers answers, LocalDate asOf) {
        LocalDate happened = answers.date(date);
        if (happened == null) {
            return;
        }
        int firstYear = asOf.getYear() - YEARS_BEFORE;
        if (happened.getYear() < firstYear) {
            grading.move(
                    group,
                    0,
                    () -> Text.of(
                            "Событие произошло раньше %s года и на рейтинг не влияет",
                            "The event took place before %s and does not affect the grade", firstYear));
        } else if (answers.isYes(remedied)) {
            grading.trigger(
                    group,
                    remediedGrade,
                    () -> Text.of(
                            "Событие произошло не раньше %s года и определяет рейтинг; его последствия устранены",
                            "The event took place in %s or later and sets the grade; it has been remedied", firstYear));
        } else {
            grading.trigger(
                    group,
                    unremediedGrade,
                    () -> Text.of(
                            "Событие произошло не раньше %s года и определяет рейтинг; его последствия не устранены",
                            "The event took place in %s or later and sets the grade; it has not been remedied",
                            firstYear));
        }
    }
}
