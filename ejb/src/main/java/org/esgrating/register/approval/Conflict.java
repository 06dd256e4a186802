package org.esgrating.register.approval;

import java.time.Instant;
import org.esgrating.storage.Sql;
import org.esgrating.view.Doc;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

/** A member's declared conflict of interest with an entity. */
@SchemaName("ConflictOfInterest")
public record Conflict(
        long id,
        String member,
        long entity,
        String entityName,
        String reason,
        Instant declaredAt,
        @Doc("Null while it holds.") @Nullable String liftedBy,
        @Nullable Instant liftedAt,
        @Nullable String liftingReason) {

    static Conflict of(Sql.Row row) {
        return new Conflict(
                row.number("id"),
                row.text("member"),
                row.number("entity_id"),
                row.text("name"),
                row.text("reason"),
                row.instant("declared_at"),
                row.optionalText("lifted_by"),
                row.optionalInstant("lifted_at"),
                row.optionalText("lifting_reason"));
    }
}
