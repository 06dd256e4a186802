package org.esgrating.register.action;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.access.Permissions;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.rating.ProposalKind;
import org.esgrating.register.rating.Status;
import org.esgrating.register.rating.TriggerReport;
import org.esgrating.register.rating.Verb;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Works out what the caller could propose for a rating. */
@ApplicationScoped
public class AllowedActions {

    // An expiry has the ordinal 0: nobody decides it.
    private static final String FACTS = """
            select e.kind, e.duplicate_of, max(a.action_date) filter (where a.ordinal > 0) as last_decided,
                count(*) filter (where a.status = 'suspended') as suspensions
            from entity e left join actions_in_force('infinity') a on a.entity_id = e.id and a.methodology = ?
            where e.id = ? group by e.id""";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Catalog catalog;

    @Inject
    Permissions permissions;

    @Inject
    BusinessClock clock;

    /** The new actions for a day, when the rating has this status then, or none. */
    List<Verb> on(long entityId, String methodology, LocalDate day, @Nullable Status status) {
        if (!permissions.mayPropose(entityId) || day.isAfter(clock.today())) {
            return List.of();
        }
        Sql.Row facts = Sql.rows(em, FACTS, methodology, entityId).get(0);
        if (!facts.isNull("duplicate_of")) {
            return List.of();
        }
        if (!facts.isNull("last_decided") && facts.date("last_decided").isAfter(day)) {
            return List.of();
        }
        return forms(facts, methodology, day).stream()
                .filter(form -> form.isOpenTo(status))
                .map(ProposalKind::verb)
                .distinct()
                .toList();
    }

    /** Every form that the methodology has for an entity on a day, whatever its rating's state. */
    List<ProposalKind> forms(long entityId, String methodology, LocalDate day) {
        return forms(Sql.rows(em, FACTS, methodology, entityId).get(0), methodology, day);
    }

    private List<ProposalKind> forms(Sql.Row facts, String methodology, LocalDate day) {
        Edition edition = catalog.scorecard(methodology).edition(day);
        List<Verb> verbs = Verb.under(edition.lifecycle(), facts.number("suspensions") > 0);
        List<Profile> fitting = edition.about().profilesFor(facts.text("kind"));
        boolean hasTriggers = fitting.stream()
                .flatMap(profile -> edition.scorecard(profile.id()).questionnaire().questions().stream())
                .anyMatch(question -> TriggerReport.isAboutTrigger(question.id()));
        return Stream.of(ProposalKind.values())
                .filter(kind -> verbs.contains(kind.verb()))
                .filter(kind -> kind != ProposalKind.TRIGGER || hasTriggers)
                .filter(kind -> !kind.takesQuestionnaire() || !fitting.isEmpty())
                .toList();
    }
}
