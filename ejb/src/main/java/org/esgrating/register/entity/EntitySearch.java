package org.esgrating.register.entity;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to look for. Every part that is given must hold.
 *
 * @param text any identifier, or a part of any of an entity's names in any spelling
 */
public record EntitySearch(
        @Nullable String text,
        Map<Scheme, String> identifiers,
        @Nullable EntityKind kind,
        @Nullable Long parentId) {

    public static EntitySearch of(@Nullable String text) {
        return new EntitySearch(text, Map.of(), null, null);
    }
}
