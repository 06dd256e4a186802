package org.esgrating.scoring.scorecard;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Coverage;
import org.jspecify.annotations.Nullable;

/**
 * A subject's grade, and how it came about.
 *
 * @param triggered whether an incident decided the grade
 * @param score null when a trigger gave the grade to an incomplete questionnaire
 * @param missing the unanswered questions that were scored as their worst answer
 * @param rulings the ids of the rulings that the calculation used
 * @param trace null unless it was asked for
 */
public record ScoreResult(
        About methodology,
        String profile,
        LocalDate asOf,
        Grade grade,
        boolean triggered,
        @Nullable Score score,
        List<String> missing,
        List<Warning> warnings,
        List<String> rulings,
        @Nullable Trace trace,
        Coverage coverage) {

    /** For a caller that knows only the missing questions: they alone count as asked. */
    public ScoreResult(
            About methodology,
            String profile,
            LocalDate asOf,
            Grade grade,
            boolean triggered,
            @Nullable Score score,
            List<String> missing,
            List<Warning> warnings,
            List<String> rulings,
            @Nullable Trace trace) {
        this(
                methodology,
                profile,
                asOf,
                grade,
                triggered,
                score,
                missing,
                warnings,
                rulings,
                trace,
                new Coverage(0, missing.size()));
    }

    /** Whether any question was scored as missing, so that the score is only the lowest that is still possible. */
    public boolean isIncomplete() {
        return !missing.isEmpty();
    }

    public ScoreResult withoutTrace() {
        return new ScoreResult(
                methodology, profile, asOf, grade, triggered, score, missing, warnings, rulings, null, coverage);
    }

    public ScoreResult withWarning(Warning warning) {
        List<Warning> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
        return new ScoreResult(
                methodology, profile, asOf, grade, triggered, score, missing, all, rulings, trace, coverage);
    }
}
