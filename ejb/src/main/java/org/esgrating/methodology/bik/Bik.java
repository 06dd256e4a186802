package org.esgrating.methodology.bik;

import org.esgrating.methodology.ScorecardMethod;

/** The BIK Ratings scorecard, usable without a container. */
public final class Bik {
    public static final ScorecardMethod METHOD = new ScorecardMethod("bik", "2022-07-12", BikRules::new);

    private Bik() {}
}
