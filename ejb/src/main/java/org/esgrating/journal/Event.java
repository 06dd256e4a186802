package org.esgrating.journal;

import java.time.Instant;
import java.util.Map;
import org.esgrating.scoring.Text;
import org.esgrating.view.Doc;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/** Something that was decided, as the journal keeps it. */
@SchemaName("JournalEvent")
public record Event(
        long id,

        @Doc("Such as key-issued or proposal-approved. Later versions add more.")
        String type,

        Text label,
        Instant at,

        @Doc("The account's name, or (system). Shown to staff only.") @Nullable
        String actor,

        @Doc("How the actor signed in. Shown to staff only.") @Nullable
        Credential credential,

        @Doc("What it is about, such as account or proposal.")
        String subjectKind,

        String subjectId,

        @Shown("entity") @Doc("The entity that it concerns, if any.") @Nullable
        Long entityId,

        Map<String, String> details,
        String hash) {

    /** The same, without who acted. */
    public Event unsigned() {
        return new Event(id, type, label, at, null, null, subjectKind, subjectId, entityId, details, hash);
    }
}
