package org.esgrating.methodology.expertra;

import java.util.List;
import java.util.Set;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.methodology.ScorecardProperties;
import org.esgrating.scoring.question.Question;

class ExpertRaPropertiesTest extends ScorecardProperties {

    private static final Set<String> LOWER_IS_BETTER = Set.of(
            "e.air.heavy-industry",
            "e.air.emissions",
            "e.water.use",
            "s.turnover.ratio",
            "s.safety.deaths-per-10k",
            "s.safety.ltifr",
            "g.reputation.young-unproven",
            "e.water.heavy-industry");
    // These decide which items or factors count, so either answer may be the better one.
    private static final Set<String> SWITCHES = Set.of("e.green.corporate-loans-pct", "s.clients.applies");
    // No better or worse than the rest; under ERA-1 an unmetered heavy user even outscores an average one.
    private static final Set<String> UNRANKED_OPTIONS = Set.of("not-applicable", "not-metered");

    @Override
    protected ScorecardMethod method() {
        return ExpertRa.METHOD;
    }

    @Override
    protected Better better(Question question) {
        if (SWITCHES.contains(question.id())) {
            return Better.NEITHER;
        }
        boolean listedBestFirst = question.optionIds().contains("partly");
        return listedBestFirst || LOWER_IS_BETTER.contains(question.id()) ? Better.LOWER : Better.HIGHER;
    }

    @Override
    protected List<String> optionsInOrder(Question question) {
        return question.optionIds().stream()
                .filter(option -> !UNRANKED_OPTIONS.contains(option))
                .toList();
    }
}
