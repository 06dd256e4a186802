package org.esgrating.register.rating;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.esgrating.scoring.question.Submission;
import org.jspecify.annotations.Nullable;

/**
 * An action that {@link DecisionReader} has checked. Each verb has the fields that it needs, and no others.
 *
 * @param verb never {@link Verb#CORRECT}: a correction holds a decision
 * @param submission as it was sent: for a trigger report, the trigger's answers alone
 */
public record Decision(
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
        @Nullable BigDecimal revenueFallPct) {}
