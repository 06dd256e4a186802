package org.esgrating.register.entity;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A company, city or region of the register.
 *
 * @param otherNames further spellings, and former or short names, by which it is found
 * @param version 1 when it is created, and one more after each amendment
 */
public record Entity(
        long id,
        EntityKind kind,
        String name,
        List<String> otherNames,
        Map<Scheme, String> identifiers,
        @Nullable String industry,
        @Nullable Long parentId,
        @Nullable String parentName,
        int version) {

    /** What an amendment starts from. */
    public EntityDraft draft() {
        return new EntityDraft(kind.id(), name, otherNames, identifiers, industry, parentId);
    }
}
