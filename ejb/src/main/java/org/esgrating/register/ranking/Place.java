package org.esgrating.register.ranking;

/** An entity's line in a published ranking. */
public record Place(long rankingId, String methodology, int year, Line line) {}
