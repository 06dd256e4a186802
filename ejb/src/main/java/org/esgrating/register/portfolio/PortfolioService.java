package org.esgrating.register.portfolio;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.capacity.Footprint;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.ScorecardService;
import org.esgrating.register.action.Disclaimers;
import org.esgrating.register.action.Limits;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.Publisher;
import org.esgrating.register.action.RatingSql;
import org.esgrating.register.entity.EntityFaults;
import org.esgrating.register.entity.Identifier;
import org.esgrating.register.entity.Owners;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.entity.SoleTraders;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Finds the published ratings of borrowers by their identifiers, in one query however many they are. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER})
public class PortfolioService {

    public static final int MOST_POSITIONS = 100_000;

    private static final int MOST_FOR_A_STORED_PLAN = 100;

    private static final String COLUMNS =
            "place, claim, holder_id, e.id, kind, name, methodology, action_id, action_date, edition_hash, "
                    + RatingSql.STATE;
    private static final String ON_THE_DAY = """
            left join rating_period r on r.entity_id = e.id and methodology = any (cast(? as text[]))
                and action_date <= cast(? as date) and next_date > cast(? as date)""";

    private static final String NO_SOLE_TRADER =
            " where not exists (select from published_entity p where p.id in (e.holder_id, e.id) and p.sole_trader)";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    Catalog catalog;

    @Inject
    BusinessClock clock;

    @Inject
    Publisher publisher;

    @Inject
    Disclaimers disclaimers;

    @Inject
    Caller caller;

    /**
     * One borrower's ratings.
     *
     * @param methodology if null, every scorecard
     * @param asOf if null, today
     * @throws Refusal if the identifier is not valid, or no entity has it
     */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER, Roles.PUBLIC})
    public Borrower lookUp(Scheme scheme, String written, @Nullable String methodology, @Nullable LocalDate asOf) {
        Set<String> methodologies = scorecards(methodology).keySet();
        Identifier identifier = scheme.read(written)
                .orElseThrow(() -> new Refusal(Refusal.Kind.INVALID, List.of(scheme.faultOf(scheme.id(), written))));
        Borrower borrower = find(
                        List.of(identifier), methodologies, asOf == null ? clock.today() : asOf, caller.isStranger())
                .at(0);
        if (borrower == null) {
            Fault unknown = EntityFaults.unknown(scheme.id(), Scheme.compact(written));
            throw new Refusal(
                    Refusal.Kind.NOT_FOUND, List.of(caller.isStranger() ? SoleTraders.notFound(unknown) : unknown));
        }
        return new Borrower(
                borrower.entity(), borrower.asOf(), publisher.complete(borrower.ratings(), null), borrower.warnings());
    }

    /**
     * Each position's ratings, and the exposure by grade. A bad identifier does not stop the other rows.
     *
     * @param methodology if null, every scorecard
     * @param asOf if null, today
     * @throws Refusal if there are too many positions, or an exposure would make the sums wrong
     */
    public Portfolio assess(List<Position> positions, @Nullable String methodology, @Nullable LocalDate asOf) {
        Map<String, ScorecardService> scorecards = scorecards(methodology);
        PositionCheck.check(positions, new Faults());
        Footprint.POSITION.claim((long) positions.size() * scorecards.size());
        LocalDate day = asOf == null ? clock.today() : asOf;
        List<@Nullable Identifier> identifiers = new ArrayList<>(positions.size());
        for (Position position : positions) {
            identifiers.add(position.scheme().read(position.identifier()).orElse(null));
        }
        Borrowers borrowers = find(identifiers, scorecards.keySet(), day, false);
        List<PortfolioRow> rows = new ArrayList<>(positions.size());
        for (int i = 0; i < positions.size(); i++) {
            Position position = positions.get(i);
            Scheme scheme = position.scheme();
            Borrower borrower = borrowers.at(i);
            Fault invalid = identifiers.get(i) == null ? scheme.faultOf(scheme.id(), position.identifier()) : null;
            rows.add(new PortfolioRow(position, borrower, borrower == null ? invalid : borrower.withheld()));
        }
        List<Breakdown> breakdowns = scorecards.values().stream()
                .map(each -> each.edition(day))
                .map(edition -> Breakdown.of(
                        edition,
                        rows,
                        disclaimers.ofAll(
                                edition.about(),
                                borrowers.editions(rows, edition.about().id()))))
                .toList();
        return new Portfolio(day, Collections.unmodifiableList(rows), breakdowns);
    }

    /**
     * The portfolio with the qualifications of its active and suspended ratings. Each is scored again for that, which
     * costs far more than finding it.
     *
     * @throws Refusal unless it {@link Portfolio#canBeQualified}
     */
    public Portfolio qualify(Portfolio portfolio) {
        List<PublishedRating> live = portfolio.liveRatings();
        if (live.size() > Portfolio.MOST_QUALIFIED) {
            Text message = Text.of(
                    "Действующих и приостановленных рейтингов в портфеле %s, а оговорки выдаются не более чем для %s. Разделите портфель или укажите одну методологию.",
                    "The portfolio has %s active and suspended ratings, but qualifications are given for at most %s. Split it, or name one methodology.",
                    live.size(),
                    Portfolio.MOST_QUALIFIED);
            throw new Refusal(Refusal.Kind.TOO_LARGE, "withQualifications", Codes.OVER_LIMIT, message);
        }
        Footprint.QUALIFIED_RATING.claim(live.size());
        Map<Long, PublishedRating> byAction = new HashMap<>();
        for (int from = 0; from < live.size(); from += Limits.USUAL) {
            publisher
                    .qualify(live.subList(from, Math.min(from + Limits.USUAL, live.size())))
                    .forEach(rating -> byAction.put(rating.actionId(), rating));
            // The actions that were read hold their answers, which a long list has no room for.
            em.clear();
        }
        List<PortfolioRow> rows = portfolio.rows().stream()
                .map(row -> row.replacing(rating -> byAction.getOrDefault(rating.actionId(), rating)))
                .toList();
        return new Portfolio(portfolio.asOf(), rows, portfolio.breakdowns(), true);
    }

    private Borrowers find(
            List<? extends @Nullable Identifier> identifiers,
            Set<String> methodologies,
            LocalDate day,
            boolean stranger) {
        Owners owners = Owners.ofRatings(identifiers);
        List<String> parameters = new ArrayList<>(owners.parameters());
        parameters.addAll(List.of(Sql.array(methodologies), day.toString(), day.toString()));
        if (identifiers.size() > MOST_FOR_A_STORED_PLAN) {
            // The plan that PostgreSQL keeps for a repeated query expects ten identifiers, and probes for each.
            Sql.planEachTime(em);
        }
        String sql =
                "select " + COLUMNS + " from (" + owners.sql() + ") e " + ON_THE_DAY + (stranger ? NO_SOLE_TRADER : "");
        Borrowers found = new Borrowers(identifiers, day);
        Sql.each(em, sql, parameters, found::add);

        return found;
    }

    private Map<String, ScorecardService> scorecards(@Nullable String methodology) {
        if (methodology != null) {
            return Map.of(methodology, catalog.scorecard(methodology));
        }
        Map<String, ScorecardService> all = new TreeMap<>();
        for (About about : catalog.list()) {
            if (catalog.service(about.id()) instanceof ScorecardService scorecard) {
                all.put(about.id(), scorecard);
            }
        }
        return all;
    }
}
