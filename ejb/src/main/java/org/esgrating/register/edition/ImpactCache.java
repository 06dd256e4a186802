package org.esgrating.register.edition;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.esgrating.scoring.scorecard.Edition;

/** The impact reports that this node has computed last, so that turning a page does not score every rating again. */
@ApplicationScoped
public class ImpactCache {

    private static final int MOST = 8;

    /**
     * One pass over the live ratings.
     *
     * @param state the day, and the last action under the methodology
     * @param affected the ids of the entities whose ratings would move or be refused, rising
     */
    record Survey(Edition edition, String state, Map<Impact.Effect, Long> counts, List<Long> affected) {}

    private final Map<String, Survey> byHash = new LinkedHashMap<>();

    synchronized Optional<Survey> find(String hash) {
        return Optional.ofNullable(byHash.get(hash));
    }

    synchronized void keep(Survey survey) {
        String hash = survey.edition().about().hash();
        byHash.remove(hash);
        byHash.put(hash, survey);
        if (byHash.size() > MOST) {
            byHash.remove(byHash.keySet().iterator().next());
        }
    }
}
