package org.esgrating.methodology.nkr;

import org.esgrating.methodology.ScorecardMethod;

/** The {@code nkr} methodology. */
public final class Nkr {

    public static final ScorecardMethod METHOD = new ScorecardMethod("nkr", "2020-12-31", NkrRules::new);

    private Nkr() {}
}
