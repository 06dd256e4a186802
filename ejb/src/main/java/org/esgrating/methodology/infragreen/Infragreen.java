package org.esgrating.methodology.infragreen;

import org.esgrating.methodology.Definitions;

/** The {@code infragreen} methodology. */
public final class Infragreen {
    public static final int MOST_RESULTS = 100_000;
    public static final int MOST_SOURCES = 1000;
    public static final int MOST_TIERS = 100;
    public static final int MOST_ALIASES = 100_000;
    public static final int MOST_SUGGESTIONS = 1000;

    public static final InfragreenEdition EDITION = new InfragreenEdition(Definitions.text("infragreen", "2024-03-01"));

    private Infragreen() {}
}
