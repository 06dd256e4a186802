package org.esgrating.register.entity;

import java.time.Instant;
import org.esgrating.view.Inline;
import org.esgrating.view.SchemaName;

/** What an entity was until someone amended it. */
@SchemaName("EntityRevision")
public record Revision(@Inline Entity entity, String replacedBy, Instant replacedAt) {}
