package org.esgrating.register.entity;

import org.jspecify.annotations.Nullable;

/**
 * One entity of an import.
 *
 * @param place where the user finds it, such as {@code entities[3]}; the id of its fault is this, a dot and the field
 * @param parentIdentifier an identifier of its parent, which may be in the register or in the same import
 */
public record ImportRow(
        String place, EntityDraft draft, @Nullable String parentIdentifier) {

    String field(String name) {
        return place.isEmpty() ? name : place + "." + name;
    }
}
