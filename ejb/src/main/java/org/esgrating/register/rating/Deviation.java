package org.esgrating.register.rating;

/** A departure from the methodology. It is published with its action. */
public record Deviation(String description, String reason) {}
