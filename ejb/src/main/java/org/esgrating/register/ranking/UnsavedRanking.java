package org.esgrating.register.ranking;

import java.util.List;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.scorecard.About;

/** A ranking that has been calculated and is not yet stored. */
record UnsavedRanking(About about, String input, List<Result> results, List<Warning> warnings) {}
