package org.esgrating.register.ranking;

import org.jspecify.annotations.Nullable;

/**
 * A result, and the entity of the register that it is about.
 *
 * @param entityId null if none fits, or several do
 * @param matchedBy {@code inn} or {@code name}
 */
public record Line(
        Result result, @Nullable Long entityId, @Nullable String matchedBy) {}
