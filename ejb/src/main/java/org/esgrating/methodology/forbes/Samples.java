package org.esgrating.methodology.forbes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.esgrating.scoring.Rational;

/** The distribution of each z-score's figure, in each group of peers of one cohort. */
final class Samples {
    private final Map<ZScore.Peers, List<Rational>> figures = new HashMap<>();
    private final Map<ZScore.Peers, Distribution> distributions = new HashMap<>();

    /** A figure joins its sample even where a penalty sets its own company's points. */
    Samples(List<Entrant> entrants) {
        for (Entrant entrant : entrants) {
            for (ZScore rule : entrant.form().zScores()) {
                if (rule.lacking(entrant.answers()).isEmpty()) {
                    figures.computeIfAbsent(rule.peersOf(entrant), first -> new ArrayList<>())
                            .add(rule.figure(entrant.answers()));
                }
            }
        }
    }

    Distribution of(ZScore.Peers peers) {
        return distributions.computeIfAbsent(
                peers, first -> new Distribution(peers, Objects.requireNonNull(figures.remove(peers))));
    }
}
