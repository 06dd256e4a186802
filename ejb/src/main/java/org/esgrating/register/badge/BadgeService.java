package org.esgrating.register.badge;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import org.esgrating.access.Roles;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.action.Subjects;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.time.BusinessClock;

/** Words today's rating for a badge or a card. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER, Roles.PUBLIC})
public class BadgeService {

    @Inject
    RatingService ratings;

    @Inject
    Subjects subjects;

    @Inject
    Catalog catalog;

    @Inject
    BusinessClock clock;

    /** An entity with no rating has a badge too, so that a portal's picture does not break when one is annulled. */
    public Badge badge(long entityId, String methodology) {
        About about = catalog.scorecard(methodology).about();
        PublishedRating rating = ratings.ratings(entityId).stream()
                .filter(each -> each.methodology().equals(methodology))
                .findFirst()
                .orElse(null);
        return Badge.of(entityId, subjects.get(entityId).name(), about, rating, clock.today());
    }
}
