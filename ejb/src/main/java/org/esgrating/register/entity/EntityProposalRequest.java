package org.esgrating.register.entity;

import org.jspecify.annotations.Nullable;

/**
 * A proposal about an entity, as it was sent. The entity and the type are required.
 *
 * @param originalId the entity that it duplicates; for the type {@code duplicate} alone
 */
public record EntityProposalRequest(
        @Nullable Long entityId,
        @Nullable String type,
        @Nullable Long originalId,
        @Nullable String reason) {}
