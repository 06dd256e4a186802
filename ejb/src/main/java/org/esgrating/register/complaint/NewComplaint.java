package org.esgrating.register.complaint;

import org.jspecify.annotations.Nullable;

/**
 * A complaint as it was sent.
 *
 * @param complainant on whose behalf it is filed; null for the caller's own
 */
public record NewComplaint(
        @Nullable Long action,
        @Nullable String complainant,
        @Nullable String text) {}
