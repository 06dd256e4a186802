package org.esgrating.register.entity;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An entity as a user gives it, not yet checked. A blank text counts as absent. */
public record EntityDraft(
        @Nullable String kind,
        @Nullable String name,
        List<String> otherNames,
        Map<Scheme, String> identifiers,
        @Nullable String industry,
        @Nullable Long parentId) {

    public EntityDraft {
        otherNames = List.copyOf(otherNames);
        // A fixed order, so that equal drafts have the same text on every node.
        identifiers = Collections.unmodifiableMap(new TreeMap<>(identifiers));
    }
}
