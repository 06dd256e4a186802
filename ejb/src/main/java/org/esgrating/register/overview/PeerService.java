package org.esgrating.register.overview;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Ledger;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.action.TimelineEntry;
import org.esgrating.register.entity.Entities;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.rating.Action;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.History;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.rule.TraceStep;
import org.esgrating.storage.Conditions;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Compares a rating's figures with its peers', for those who may see its answers. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class PeerService {
    private static final int MOST_PEERS = 100;

    private static final String PEERS = """
            select assessment_id from rating r join entity e on e.id = entity_id
            where status = 'active' and %s order by assessment_id desc limit %s""";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Entities entities;

    @Inject
    RatingService ratings;

    @Inject
    Ledger ledger;

    @Inject
    EditionArchive editions;

    @Inject
    Caller caller;

    @Inject
    BusinessClock clock;

    /**
     * Peers are the latest active ratings of the same kind of entity, profile and edition: those of its industry, if they
     * are enough. There are no rows if an incident gave the grade with no score.
     *
     * @throws Refusal if the entity has no such rating
     */
    public PeerComparison compare(long entityId, String methodology) {
        caller.requireEntity(entityId);
        ratings.rating(entityId, methodology, null, null);
        Entity entity = entities.get(entityId);
        History history = ledger.history(entityId, methodology);
        Action latest = history.lastAssessed().orElseThrow();
        Assessment own = requireNonNull(latest.entry().assessment());
        String industry = entity.industry();
        List<Long> peers = peers(entity, methodology, own, industry);
        if (industry != null && peers.size() < Quartiles.FEWEST) {
            industry = null;
            peers = peers(entity, methodology, own, null);
        }
        List<Map<String, Rational>> theirs = ledger.assessments(peers).stream()
                .map(assessment -> values(methodology, assessment))
                .toList();
        Assessment before = previous(entityId, methodology, history, latest)
                .filter(each -> each.profile().equals(own.profile()))
                .orElse(null);
        Map<String, Rational> earlier = values(methodology, before);
        List<PeerComparison.Row> rows = new ArrayList<>();
        for (TraceStep component : components(methodology, own)) {
            withFactors(component).forEach(step -> rows.add(row(step, step.equals(component), earlier, theirs)));
        }
        return new PeerComparison(industry, peers.size(), before == null ? null : before.asOf(), List.copyOf(rows));
    }

    private static PeerComparison.Row row(
            TraceStep step, boolean component, Map<String, Rational> earlier, List<Map<String, Rational>> peers) {
        Rational value = step.value();
        Rational was = earlier.get(step.id());
        return new PeerComparison.Row(
                step.label(),
                component,
                value,
                value == null || was == null ? null : value.minus(was),
                Quartiles.of(peers.stream()
                        .flatMap(peer -> Stream.ofNullable(peer.get(step.id())))
                        .toList()));
    }

    private Optional<Assessment> previous(long entityId, String methodology, History history, Action latest) {
        return ratings.timeline(entityId, methodology).stream()
                .filter(each -> each.action().id() == latest.id())
                .findFirst()
                .map(TimelineEntry::previous)
                .flatMap(history::action)
                .map(action -> action.entry().assessment());
    }

    /** The ids of the actions that made the peers' assessments. */
    private List<Long> peers(Entity entity, String methodology, Assessment own, @Nullable String industry) {
        // A limited account's own entities are left out: knowing their figures, it could work out a stranger's.
        Conditions alike = new Conditions()
                .and(
                        "e.id <> all (cast(? as bigint[]))",
                        Sql.array(caller.entityScope().orElse(Set.of())))
                .and("e.id <> cast(? as bigint)", entity.id())
                .and("e.kind = ?", entity.kind().id())
                .and("e.industry = ?", industry)
                .and("methodology = ?", methodology)
                .and("r.valid_until >= cast(? as date)", clock.today())
                .and("edition_hash = ?", own.editionHash())
                .and("profile = ?", own.profile());
        // A plan that is kept for a repeated query would not know how rare the industry or the profile is.
        Sql.planEachTime(em);
        return Sql.rows(
                        em,
                        PEERS.formatted(alike.sql(), MOST_PEERS),
                        alike.parameters().toArray())
                .stream()
                .map(row -> row.number("assessment_id"))
                .toList();
    }

    /** By the id of each component and factor that applies. */
    private Map<String, Rational> values(String methodology, @Nullable Assessment assessment) {
        Map<String, Rational> values = new HashMap<>();
        if (assessment != null) {
            components(methodology, assessment).stream()
                    .flatMap(PeerService::withFactors)
                    .forEach(
                            step -> Optional.ofNullable(step.value()).ifPresent(value -> values.put(step.id(), value)));
        }
        return values;
    }

    private List<TraceStep> components(String methodology, Assessment assessment) {
        TraceStep root = requireNonNull(
                        editions.recompute(methodology, assessment, true).trace())
                .score();
        return root == null ? List.of() : root.steps();
    }

    // An adjustment or a cap is a stage of its component, with a # in its id, and no factor.
    private static Stream<TraceStep> withFactors(TraceStep component) {
        Stream<TraceStep> factors = component.steps().stream()
                .flatMap(step -> step.kind().equals("base") ? step.steps().stream() : Stream.of(step))
                .filter(step -> !step.id().contains("#"));
        return Stream.concat(Stream.of(component), factors);
    }
}
