package org.esgrating.register.dossier;

import org.jspecify.annotations.Nullable;

/**
 * Whom to invite. A null name is refused.
 *
 * @param days for which the link works; 30 if null
 */
public record NewInvitation(
        @Nullable String name,
        @Nullable String email,
        @Nullable Integer days) {
    public static final int USUAL_DAYS = 30;
    public static final int MOST_DAYS = 365;
}
