package org.esgrating.register.entity;

import java.time.Instant;

/** What an entity was until someone amended it. */
public record Revision(Entity entity, String replacedBy, Instant replacedAt) {}
