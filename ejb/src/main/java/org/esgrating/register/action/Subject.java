package org.esgrating.register.action;

/** An entity, as far as its ratings need it. */
public record Subject(long id, String kind, String name) {}
