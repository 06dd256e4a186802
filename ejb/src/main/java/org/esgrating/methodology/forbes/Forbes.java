package org.esgrating.methodology.forbes;

import org.esgrating.methodology.Definitions;

/** The {@code forbes} methodology. */
public final class Forbes {
    public static final int MOST_PARTICIPANTS = 10_000;
    public static final int MOST_JURORS = 100;

    public static final ForbesEdition EDITION = new ForbesEdition(Definitions.text("forbes", "2021"));

    private Forbes() {}
}
