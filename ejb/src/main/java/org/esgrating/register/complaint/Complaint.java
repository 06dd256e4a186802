package org.esgrating.register.complaint;

import java.time.Instant;
import org.esgrating.storage.Sql;
import org.esgrating.view.Doc;
import org.jspecify.annotations.Nullable;

/** A complaint about a published action, and its answer. Only staff are shown the names of staff. */
public record Complaint(
        long id,
        long action,
        long entity,
        String entityName,
        String complainant,
        String text,

        @Doc("The account that filed it; null if a dossier's respondent did.") @Nullable
        String filedBy,

        Instant filedAt,
        @Doc("Null until it is answered.") @Nullable String answer,

        @Doc("Upholding it changes no rating: that takes a proposal.") @Nullable
        Boolean upheld,

        @Nullable String answeredBy,
        @Nullable Instant answeredAt,
        @Doc("Whether the caller may answer it now.") boolean mayAnswer) {

    static Complaint of(Sql.Row row, boolean forStaff, boolean mayAnswer) {
        boolean open = row.isNull("answer");
        return new Complaint(
                row.number("id"),
                row.number("action_id"),
                row.number("entity_id"),
                row.text("name"),
                row.text("complainant"),
                row.text("text"),
                row.optionalText("filed_by"),
                row.instant("filed_at"),
                row.optionalText("answer"),
                open ? null : row.flag("upheld"),
                forStaff ? row.optionalText("answered_by") : null,
                open ? null : row.instant("answered_at"),
                mayAnswer);
    }
}
