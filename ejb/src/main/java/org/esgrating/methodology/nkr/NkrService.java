package org.esgrating.methodology.nkr;

import jakarta.ejb.Stateless;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.methodology.ScorecardService;

/** Scores under NKR's methodology. */
@Stateless
public class NkrService extends ScorecardService {

    @Override
    public ScorecardMethod method() {
        return Nkr.METHOD;
    }
}
