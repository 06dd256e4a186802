package org.esgrating.methodology.infragreen;

import java.util.List;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.scorecard.About;

/**
 * The ranked companies by score and key, then the others in the same order.
 *
 * @param suggestions companies that may be one, and were not merged
 * @param warnings about the request as a whole
 */
public record InfragreenRanking(
        About methodology, List<InfragreenResult> results, List<NearMatch> suggestions, List<Warning> warnings) {

    /** Two companies with nearly the same name. An alias from {@code name} to {@code nearKey} would join them. */
    public record NearMatch(String key, String name, String nearKey, String nearName) {}
}
