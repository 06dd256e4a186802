package org.esgrating.register.edition;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A new edition, as it was sent. Each field is required.
 *
 * @param definition the YAML, whose {@code edition} key gives the name
 * @param reason where its parameters come from
 */
public record EditionRequest(
        @Nullable String methodology,
        @Nullable String definition,
        @Nullable LocalDate effectiveFrom,
        @Nullable String reason) {}
