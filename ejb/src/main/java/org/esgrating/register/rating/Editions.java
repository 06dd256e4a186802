package org.esgrating.register.rating;

import java.time.LocalDate;
import org.esgrating.scoring.scorecard.Edition;

/** The editions of one methodology. */
public interface Editions {

    Edition inForce(LocalDate date);

    /** The edition that a stored assessment was made under. */
    Edition withHash(String hash);
}
