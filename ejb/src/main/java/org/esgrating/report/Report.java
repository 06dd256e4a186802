package org.esgrating.report;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.advice.Assumption;
import org.esgrating.advice.Wishes;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.jspecify.annotations.Nullable;

/**
 * All that goes into one report.
 *
 * @param subject its name; a trial score may have none
 * @param result with its trace
 * @param decision null for a trial score
 * @param wishes what its advice is to look for
 */
public record Report(
        @Nullable String subject,
        Edition edition,
        Submission submission,
        ScoreResult result,
        @Nullable Decision decision,
        LocalDate printedOn,
        Wishes wishes) {

    public Report(
            @Nullable String subject,
            Edition edition,
            Submission submission,
            ScoreResult result,
            @Nullable Decision decision,
            LocalDate printedOn) {
        this(subject, edition, submission, result, decision, printedOn, Wishes.PRACTICAL);
    }

    /** A line of a two-column table. */
    public record Fact(Text name, Text value) {}

    /**
     * What the committee decided.
     *
     * @param grade the rating's own, which a rule of the lifecycle may hold below the calculated one
     * @param caution says so if the grade may no longer be relied on
     * @param deviations from the methodology, each with its reason
     * @param signatories who signs, and in what capacity
     * @param seal the action's place and hash in the register
     * @param issuer the organisation that issues it, if the installation names one
     * @param documents the evidence for each answer, by question id
     */
    public record Decision(
            String grade,
            @Nullable Text caution,
            List<Fact> facts,
            List<Fact> deviations,
            List<Fact> signatories,
            Fact seal,
            @Nullable Text issuer,
            Map<String, List<Text>> documents) {}

    List<Assumption> assumptions() {
        return result.score() == null ? List.of() : Assumption.behind(result, edition, submission);
    }
}
