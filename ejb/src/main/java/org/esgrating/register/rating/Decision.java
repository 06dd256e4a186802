package org.esgrating.register.rating;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.esgrating.scoring.question.Submission;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.esgrating.view.OmitNull;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * An action that {@link DecisionReader} has checked. Each verb has the fields that it needs, and no others.
 *
 * @param verb never {@link Verb#CORRECT}: a correction holds a decision
 * @param submission as it was sent: for a trigger report, the trigger's answers alone
 */
@SchemaName("RatingDecision")
public record Decision(
        @Shown("action") Verb verb,
        LocalDate date,
        @Nullable String reason,
        @Inline @Nullable Deviation deviation,
        @Nullable String profile,
        @Inline @OmitNull @Nullable Submission submission,
        @Nullable Outlook outlook,
        @Nullable LocalDate incidentDate,
        @OmitNull @Nullable Boolean governanceFailure,
        @Nullable Ground ground,
        @Nullable BigDecimal revenueFallPct,

        @Doc("The earlier incident that a report is about.") @OmitNull @Nullable
        Long incident,

        @OmitNull @Nullable DossierSeal dossier) {

    /** A decision that is about no earlier incident. */
    public Decision(
            Verb verb,
            LocalDate date,
            @Nullable String reason,
            @Nullable Deviation deviation,
            @Nullable String profile,
            @Nullable Submission submission,
            @Nullable Outlook outlook,
            @Nullable LocalDate incidentDate,
            @Nullable Boolean governanceFailure,
            @Nullable Ground ground,
            @Nullable BigDecimal revenueFallPct) {
        this(
                verb,
                date,
                reason,
                deviation,
                profile,
                submission,
                outlook,
                incidentDate,
                governanceFailure,
                ground,
                revenueFallPct,
                null,
                null);
    }

    Decision about(@Nullable Long id) {
        return new Decision(
                verb,
                date,
                reason,
                deviation,
                profile,
                submission,
                outlook,
                incidentDate,
                governanceFailure,
                ground,
                revenueFallPct,
                id,
                dossier);
    }
}
