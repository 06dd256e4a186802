package org.esgrating.register.dossier;

import java.time.Instant;
import org.esgrating.storage.Sql;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

/** A link that opens one dossier to the rated entity. Only its token's hash is kept. */
public record Invitation(
        long id,
        String name,
        @Nullable String email,
        String invitedBy,
        Instant createdAt,
        Instant expiresAt,
        @Nullable Instant revokedAt,
        @Doc("It has neither expired nor been revoked.") boolean live) {

    @SchemaName("IssuedInvitation")
    public record Issued(
            @Inline Invitation invitation,

            @Doc("A Bearer key for this one dossier. It is shown once: a repeated request gets null.") @Nullable
            String token) {}

    static Invitation of(Sql.Row row, Instant now) {
        Instant revokedAt = row.optionalInstant("revoked_at");
        Instant expiresAt = row.instant("expires_at");
        return new Invitation(
                row.number("id"),
                row.text("name"),
                row.optionalText("email"),
                row.text("invited_by"),
                row.instant("created_at"),
                expiresAt,
                revokedAt,
                revokedAt == null && now.isBefore(expiresAt));
    }
}
