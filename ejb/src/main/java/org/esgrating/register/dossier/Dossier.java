package org.esgrating.register.dossier;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.advice.Range;
import org.esgrating.register.rating.AnswerState;
import org.esgrating.scoring.Constants;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Coverage;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.RequestedDocument;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.esgrating.view.OmitNull;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

/** A dossier as its caller may see it. A respondent is shown nothing that is staff's own. */
public record Dossier(
        @Inline DossierRow row,
        @Inline Submission submission,
        @Doc("By question.") Map<String, String> sources,
        @Doc("The date of each answer's data.") Map<String, LocalDate> dataDates,
        @Doc("Staff's notes, by question.") Map<String, String> notes,

        @Doc("The questions that were sent back, each with what the analyst asks.")
        Map<String, String> returned,

        @Doc("Who set each answer, and when.") Map<String, Authorship> authorship,
        List<DossierFile> files,

        @Doc("Those that the methodology's source asks for.")
        List<RequestedDocument> documents,

        Coverage coverage,

        @Doc("Null for a respondent, and while there are faults.") @Nullable
        Range range,

        @Doc("Answers that contradict each other. They stop a proposal.")
        List<Fault> faults,

        List<Warning> warnings,
        List<Invitation> invitations,
        List<DossierAction> allowedActions) {

    @SchemaName("AnswerAuthorship")
    public record Authorship(
            AnswerState state,

            @Doc("A respondent is not told staff's names.") @Nullable
            String setBy,

            boolean byRespondent,
            Instant setAt,

            @Doc("What the other side, staff or the respondent, had answered before.") @OmitNull @Nullable
            Value replaced) {}

    public long id() {
        return row.id();
    }

    /** How many answers were carried over and not confirmed. */
    public long unconfirmed() {
        return authorship.values().stream()
                .filter(each -> each.state() == AnswerState.CARRIED)
                .count();
    }

    public boolean allows(String action) {
        return allowedActions.stream()
                .anyMatch(each -> Constants.id(each.name()).equals(action));
    }
}
