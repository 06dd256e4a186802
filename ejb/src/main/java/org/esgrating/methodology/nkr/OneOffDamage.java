package org.esgrating.methodology.nkr;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Question;

/** A deduction for one-off damage holds from the day of its incident through the third anniversary. */
record OneOffDamage(Question deduction, Question date) {

    private static final int YEARS = 3;

    /** Those that the profile asks about. */
    static List<OneOffDamage> in(ProfileDefinition definition) {
        return Stream.of("e.one-off-damage", "s.one-off-damage")
                .flatMap(id -> definition.findQuestion(id, AnswerType.ADJUSTMENT).stream())
                .map(deduction ->
                        new OneOffDamage(deduction, definition.question(deduction.id() + ".date", AnswerType.DATE)))
                .toList();
    }

    Optional<Fault> fault(Answers answers, LocalDate asOf) {
        LocalDate incident = answers.date(date);
        if (incident == null || !answers.departsFromDefault(deduction)) {
            return Optional.empty();
        }
        if (incident.isAfter(asOf)) {
            return Optional.of(new Fault(
                    date.id(),
                    Codes.OUT_OF_RANGE,
                    Text.of(
                            "Указана дата происшествия %s, а допускается дата не позже даты оценки (%s).",
                            "The incident is dated %s, but it cannot be later than the assessment (%s).",
                            incident,
                            asOf)));
        }
        LocalDate lastDay = incident.plusYears(YEARS);
        if (asOf.isAfter(lastDay)) {
            return Optional.of(new Fault(
                    deduction.id(),
                    Codes.CONTRADICTION,
                    Text.of(
                            "Вычет за происшествие от %s (%s) действовал три года, по %s включительно. На %s допускается только 0.",
                            "The deduction for the incident of %s (%s) lasted three years, through %s. On %s only 0 is allowed.",
                            incident,
                            date.id(),
                            lastDay,
                            asOf)));
        }
        return Optional.empty();
    }
}
