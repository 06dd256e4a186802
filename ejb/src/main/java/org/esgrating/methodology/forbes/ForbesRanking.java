package org.esgrating.methodology.forbes;

import java.util.List;
import org.esgrating.scoring.scorecard.About;

/** A ranked cohort: by grade, then score, then key, so the order of the request does not show. */
public record ForbesRanking(About methodology, List<ForbesResult> results) {}
