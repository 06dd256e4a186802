package org.esgrating.journal;

/** Who may see an event. Each includes those before it. */
public enum Audience {
    ADMINS,
    /** Analysts and the committee; one who is limited to some entities sees only events about those. */
    STAFF,
    /** Every account. Only staff are shown who acted, so the details must name nobody. */
    READERS
}
