package org.esgrating.methodology.expertra;

import jakarta.ejb.Stateless;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.methodology.ScorecardService;

/** Scores under Expert RA's methodology. */
@Stateless
public class ExpertRaService extends ScorecardService {

    @Override
    public ScorecardMethod method() {
        return ExpertRa.METHOD;
    }
}
