package org.esgrating.methodology.bik;

import java.util.List;
import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.methodology.ScorecardProperties;
import org.esgrating.scoring.question.Question;

class BikPropertiesTest extends ScorecardProperties {
    private static final List<String> BETTER_WHEN_LOWER = List.of(
            "s.pay.max-to-min",
            "s.safety.ltifr",
            "s.risks.turnover-pct",
            "e.air.emissions-tonnes",
            "e.air.kg-per-head",
            "e.air.tonnes-per-km2",
            "e.water.use-m3-per-head",
            "e.water.untreated-pct",
            "e.water.microbial-fail-pct",
            "e.water.chemical-fail-pct",
            "e.soil.farmland-pct",
            "s.unemployment.pct",
            "s.unemployment.understated",
            "s.crime.index",
            "s.internet.freedom");

    private static final List<String> WITH_NO_BETTER_WAY = List.of(
            // More people lower the emissions a head, and raise the density.
            "population",
            // The best share is in the middle.
            "s.equality.women-staff-pct",
            "s.equality.women-leaders-pct",
            // BIK-10: spending more can lower the level.
            "s.health.usd-per-head",
            "s.education.usd-per-head");

    @Override
    protected ScorecardMethod method() {
        return Bik.METHOD;
    }

    @Override
    protected Better better(Question question) {
        String id = question.id();
        if (WITH_NO_BETTER_WAY.contains(id) || id.endsWith(".weight-multiplier")) {
            return Better.NEITHER;
        }
        // Options are listed from the best to the worst.
        return BETTER_WHEN_LOWER.contains(id) || id.endsWith(".level") ? Better.LOWER : Better.HIGHER;
    }
}
