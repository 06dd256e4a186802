package org.esgrating.journal;

import java.time.Instant;
import java.util.Map;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * Something that was decided, as the journal keeps it.
 *
 * @param type such as {@code key-issued}; later versions add more
 * @param actor the account's name, or {@code (system)}; shown to staff only
 * @param credential how the actor signed in; shown to staff only
 * @param subjectKind what it is about, such as {@code account} or {@code proposal}
 * @param entityId the entity that it concerns, if any
 */
public record Event(
        long id,
        String type,
        Text label,
        Instant at,
        @Nullable String actor,
        @Nullable Credential credential,
        String subjectKind,
        String subjectId,
        @Nullable Long entityId,
        Map<String, String> details,
        String hash) {

    /** The same, without who acted. */
    public Event unsigned() {
        return new Event(id, type, label, at, null, null, subjectKind, subjectId, entityId, details, hash);
    }
}
