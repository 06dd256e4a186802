package org.esgrating.register.notice;

import java.time.Instant;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Question;
import org.esgrating.storage.Sql;
import org.esgrating.view.Doc;
import org.jspecify.annotations.Nullable;

/** What an entity holds against a proposal, and the analyst's reply. A respondent is not shown staff's names. */
public record Objection(
        long id,
        long proposal,

        @Doc("Null if it is about the proposal as a whole.") @Nullable
        String question,

        @Nullable Text label,
        String text,

        @Doc("The respondent, or the analyst who entered it for the entity.") @Nullable
        String raisedBy,

        boolean byRespondent,
        Instant raisedAt,
        @Nullable String reply,
        @Nullable String repliedBy,
        @Nullable Instant repliedAt) {

    static Objection of(Sql.Row row, NoticedProposal proposal) {
        String question = row.optionalText("question");
        return new Objection(
                row.number("id"),
                proposal.id(),
                question,
                question == null
                        ? null
                        : proposal.question(question).map(Question::label).orElse(null),
                row.text("text"),
                row.text("raised_by"),
                row.flag("by_respondent"),
                row.instant("raised_at"),
                row.optionalText("reply"),
                row.optionalText("replied_by"),
                row.optionalInstant("replied_at"));
    }

    Objection forRespondent() {
        return new Objection(
                id,
                proposal,
                question,
                label,
                text,
                byRespondent ? raisedBy : null,
                byRespondent,
                raisedAt,
                reply,
                null,
                repliedAt);
    }
}
