package org.esgrating.advice;

/** What makes one way up better than another. */
public enum Preference {
    /** Every change costs 1. */
    FEWEST_CHANGES("fewest-changes"),
    /** Decisions before investments before slow outcomes, small steps before leaps, and ways that share little. */
    PRACTICAL("practical");

    private final String id;

    Preference(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }
}
