package org.esgrating.methodology.bik;

import jakarta.ejb.Stateless;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.methodology.ScorecardService;

/** Scores companies, cities and regions under the BIK Ratings methodology. */
@Stateless
public class BikService extends ScorecardService {
    @Override
    public ScorecardMethod method() {
        return Bik.METHOD;
    }
}
