package org.esgrating.register.edition;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An edition that ships with the product, or has been approved.
 *
 * @param effectiveFrom null for the built-in one, as is {@code proposalId}
 * @param inForce whether today's scores are made under it
 */
public record ReleasedEdition(
        String name,
        String hash,
        @Nullable LocalDate effectiveFrom,
        @Nullable Long proposalId,
        boolean inForce) {}
