package org.esgrating.web.pages.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.ScorecardService;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.rating.Status;
import org.esgrating.register.rating.TriggerReport;
import org.esgrating.register.rating.Verb;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Says which proposals are worth offering to the visitor. */
@RequestScoped
public class Offers {

    @Inject
    RatingService ratings;

    @Inject
    Catalog catalog;

    @Inject
    Rights rights;

    @Inject
    BusinessClock clock;

    public static List<Profile> profiles(About methodology, Entity entity) {
        return methodology.profiles().stream()
                .filter(profile -> profile.entities().contains(entity.kind().id()))
                .toList();
    }

    /** The rating on a day, or today; null if there was none. */
    public @Nullable PublishedRating rating(Entity entity, String methodology, @Nullable LocalDate day) {
        try {
            return ratings.rating(entity.id(), methodology, day, null);
        } catch (Refusal refusal) {
            if (refusal.faults().stream().allMatch(fault -> fault.code().equals(Codes.NOT_RATED))) {
                return null;
            }
            throw refusal;
        }
    }

    /** The new actions that the rating could take on a day, or today. */
    public List<ProposalKind> on(Entity entity, String methodology, @Nullable LocalDate day) {
        if (!rights.mayPropose(entity.id()) || (day != null && !isOpen(entity, methodology, day))) {
            return List.of();
        }
        PublishedRating rating = rating(entity, methodology, day);
        Status status = rating == null ? null : rating.state().status();
        return under(entity, methodology).stream()
                .filter(kind -> kind != ProposalKind.ANNUL && kind.verb().isOpenTo(status))
                .filter(kind -> kind != ProposalKind.TRIGGER || status == Status.ACTIVE)
                .toList();
    }

    /** Every form that the methodology has for the entity, whatever its rating's state. */
    public List<ProposalKind> under(Entity entity, String methodology) {
        ScorecardService service = catalog.scorecard(methodology);
        List<Profile> fitting = profiles(service.about(), entity);
        boolean hasTriggers = fitting.stream()
                .flatMap(profile -> service.questionnaire(profile.id()).questions().stream())
                .anyMatch(question -> TriggerReport.isAboutTrigger(question.id()));
        return Stream.of(ProposalKind.values())
                .filter(kind -> Verb.under(methodology).contains(kind.verb()))
                .filter(kind -> kind != ProposalKind.TRIGGER || hasTriggers)
                .filter(kind -> !kind.takesQuestionnaire() || !fitting.isEmpty())
                .toList();
    }

    // An action is dated neither in the future nor before one that was decided; an expiry is not decided.
    private boolean isOpen(Entity entity, String methodology, LocalDate day) {
        return !day.isAfter(clock.today())
                && Event.of(ratings.history(entity.id(), methodology)).stream()
                        .noneMatch(event ->
                                event.isCorrectable() && event.action().date().isAfter(day));
    }
}
