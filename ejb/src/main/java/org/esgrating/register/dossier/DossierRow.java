package org.esgrating.register.dossier;

import java.time.Instant;
import org.esgrating.register.rating.Coded;
import org.esgrating.storage.Sql;
import org.esgrating.view.Doc;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/** A dossier without its contents. */
public record DossierRow(
        long id,
        @Shown("entity") long entityId,
        String entityName,
        String methodology,
        String profile,
        Stage stage,

        @Shown("proposal") @Doc("The latest proposal that it became.") @Nullable
        Long proposalId,

        Instant createdAt,
        Instant changedAt,
        @Nullable Instant submittedAt) {

    /** Every dossier, with the columns that {@link #of} reads. Its one parameter is the present time. */
    static final String ALL = """
            (select d.*, e.name as entity_name,
                    case when d.discarded then 'discarded'
                         when p.status = 'approved' then 'approved'
                         when p.status = 'pending' then 'proposed'
                         when exists (select from dossier_answer where dossier_id = d.id and request is not null) then 'returned'
                         when d.submitted_at is not null then 'submitted'
                         when exists (select from dossier_invitation where dossier_id = d.id and revoked_at is null
                                      and expires_at > cast(? as timestamptz)) then 'invited'
                         else 'open' end as stage
             from dossier d join entity e on e.id = d.entity_id left join proposal p on p.id = d.proposal_id) dossiers""";

    static DossierRow of(Sql.Row row) {
        return new DossierRow(
                row.number("id"),
                row.number("entity_id"),
                row.text("entity_name"),
                row.text("methodology"),
                row.text("profile"),
                Coded.of(Stage.values(), row.text("stage")),
                row.optionalNumber("proposal_id"),
                row.instant("created_at"),
                row.instant("changed_at"),
                row.optionalInstant("submitted_at"));
    }
}
