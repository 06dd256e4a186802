package org.esgrating.register.dossier;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a proposal takes beside a dossier's answers. See {@link ActionRequest}. */
public record DossierProposal(
        @Nullable LocalDate date,
        @Nullable String outlook,
        @Nullable String reason,
        @Nullable String deviation,
        @Nullable String deviationReason) {
    public static final DossierProposal PLAIN = new DossierProposal(null, null, null, null, null);
}
