package org.esgrating.register.dossier;

import java.time.Instant;
import org.esgrating.register.rating.DossierSeal;
import org.esgrating.storage.Sql;
import org.esgrating.view.Doc;
import org.jspecify.annotations.Nullable;

/** A file of a dossier, without its bytes. */
public record DossierFile(
        long id,

        @Doc("The question whose answer it supports.") @Nullable
        String question,

        @Doc("Which of the documents that the methodology asks for it is.") @Nullable
        String document,

        String name,
        long size,
        String sha256,
        String addedBy,
        boolean byRespondent,
        Instant addedAt) {

    static DossierFile of(Sql.Row row) {
        return new DossierFile(
                row.number("id"),
                row.optionalText("question"),
                row.optionalText("document"),
                row.text("name"),
                row.number("size"),
                row.text("sha256"),
                row.text("added_by"),
                row.flag("by_respondent"),
                row.instant("added_at"));
    }

    DossierSeal.SealedFile sealed() {
        return new DossierSeal.SealedFile(id, question, document, name, size, sha256);
    }
}
