package org.esgrating.register.proposal;

import org.esgrating.register.rating.ActionRequest;
import org.jspecify.annotations.Nullable;

/** An action proposed for one entity's rating under one methodology. A null is refused. */
public record ProposalRequest(
        @Nullable Long entityId, @Nullable String methodology, ActionRequest action) {}
