package org.esgrating.register.rating;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.esgrating.scoring.Dates;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Scorecard;
import org.esgrating.scoring.scorecard.TriggeredGrade;
import org.jspecify.annotations.Nullable;

/**
 * An event that a rating knows of, as its latest report left it.
 *
 * @param ordinal that of the action that reported it, which a correction keeps
 * @param answers to the trigger's questions only
 */
record Incident(int ordinal, Submission answers) {
    /** The incident that these answers state, if they name one. */
    static Optional<Incident> in(int ordinal, Submission submission) {
        Value kind = submission.answers().get(TriggerReport.TRIGGER);
        return kind instanceof Value.Word && !kind.equals(TriggerReport.NONE)
                ? Optional.of(new Incident(ordinal, TriggerReport.triggerPart(submission)))
                : Optional.empty();
    }

    static @Nullable LocalDate dateIn(Submission submission) {
        Value date = submission.answers().get(TriggerReport.DATE);
        if (date instanceof Value.Word word) {
            return Dates.parse(word.text()).orElse(null);
        }
        return date instanceof Value.Day day ? day.date() : null;
    }

    String kind() {
        return ((Value.Word) requireNonNull(answers.answers().get(TriggerReport.TRIGGER))).text();
    }

    /** Null where the methodology asks for none. */
    @Nullable
    LocalDate date() {
        return dateIn(answers);
    }

    boolean remedied() {
        return Value.YES.equals(answers.answers().get(TriggerReport.REMEDIED));
    }

    /** Whether a full review that states the other one means this one. */
    boolean isRestatedBy(Incident other) {
        return kind().equals(other.kind())
                && Objects.equals(date(), other.date())
                && (!remedied() || other.remedied() || date() != null);
    }

    /** The grade that it forces on a day; empty if it does not stand. */
    Optional<Grade> grade(Scorecard scorecard, LocalDate day) {
        return TriggeredGrade.of(scorecard, answers, day);
    }
}
