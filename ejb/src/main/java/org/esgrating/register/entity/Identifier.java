package org.esgrating.register.entity;

/** A valid identifier in the form in which it is compared; an OKTMO has all 11 digits. See {@link Scheme#read}. */
public record Identifier(Scheme scheme, String code) {}
