package org.esgrating.web.api.ranking;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.ranking.RankingService;

/** Finds the door of a ranking methodology. */
@ApplicationScoped
public class RankingDoors {

    @Inject
    Catalog catalog;

    @Inject
    Instance<RankingDoor> doors;

    /** Refuses a methodology that is unknown, or does not rank. */
    public RankingDoor of(String methodology) {
        catalog.service(methodology, RankingService.class);
        return doors.stream()
                .filter(door -> door.service().about().id().equals(methodology))
                .findFirst()
                .orElseThrow();
    }
}
