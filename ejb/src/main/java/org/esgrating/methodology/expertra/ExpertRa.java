package org.esgrating.methodology.expertra;

import org.esgrating.methodology.ScorecardMethod;

/** The {@code expert-ra} methodology. */
public final class ExpertRa {

    public static final ScorecardMethod METHOD = new ScorecardMethod("expert-ra", "2019-12-24", ExpertRaRules::new);

    private ExpertRa() {}
}
