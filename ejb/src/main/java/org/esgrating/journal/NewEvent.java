package org.esgrating.journal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An event to be recorded. Start from {@link EventType#about}. */
public final class NewEvent {

    final EventType type;
    final String subjectKind;
    final String subjectId;
    final Map<String, String> details = new LinkedHashMap<>();

    @Nullable
    Long entityId;

    NewEvent(EventType type, String subjectKind, String subjectId) {
        this.type = type;
        this.subjectKind = subjectKind;
        this.subjectId = subjectId;
    }

    /** The entity that it concerns, so that an account limited to that entity sees it. */
    public NewEvent entity(@Nullable Long id) {
        entityId = id;
        return this;
    }

    /** Adds a detail as text, unless it is null. It is kept for ever, so it must never be a secret. */
    public NewEvent with(String name, @Nullable Object value) {
        if (value instanceof Collection<?> items) {
            details.put(name, items.stream().map(String::valueOf).collect(Collectors.joining(", ")));
        } else if (value != null) {
            details.put(name, value.toString());
        }
        return this;
    }
}
