package org.esgrating.register.entity;

import java.util.List;
import java.util.Map;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * A company, city or region of the register.
 */
public record Entity(
        long id,
        EntityKind kind,
        String name,

        @Doc("Further spellings, and former or short names, by which it is found.")
        List<String> otherNames,

        @Inline Map<Scheme, String> identifiers,
        @Nullable String industry,
        @Shown("parent") @Nullable Long parentId,
        @Nullable String parentName,

        @Doc("1 when it is created, and one more after each amendment.")
        int version) {

    /** What an amendment starts from. */
    public EntityDraft draft() {
        return new EntityDraft(kind.id(), name, otherNames, identifiers, industry, parentId);
    }
}
