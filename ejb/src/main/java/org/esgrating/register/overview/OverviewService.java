package org.esgrating.register.overview;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.esgrating.access.Roles;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Ledger;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.History;
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.rating.Status;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** Gives the published part of a scorecard. It is made from grades alone, so it tells nothing of any score. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER, Roles.PUBLIC})
public class OverviewService {
    // The counts have the rating itself, and the few that have lapsed since the timer last ran; those are taken off.
    private static final String PEERS = """
            with own as (select * from entity where id = ?)
            select grade, coalesce(sum(ratings) filter (where c.industry = ''), 0) as of_kind,
                   coalesce(sum(ratings) filter (where c.industry <> ''), 0) as of_industry,
                   max(own.industry) as industry
            from own, lateral (
                select methodology, kind, industry, grade, ratings from grade_count
                union all
                select methodology, kind, counted, grade, -1
                from rating r join entity e on e.id = r.entity_id, industries_counted(e.industry) counted
                where status = 'active' and (valid_until < cast(? as date) or entity_id = ?)) c
            where c.methodology = ? and c.kind = own.kind and c.industry = any (array['', own.industry])
            group by grade""";

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    RatingService ratings;

    @Inject
    Ledger ledger;

    @Inject
    EditionArchive editions;

    @Inject
    BusinessClock clock;

    /**
     * One rating's overview.
     *
     * @param asOf if null, today
     * @throws Refusal if there was no rating yet
     */
    public GradeOverview of(long entityId, String methodology, @Nullable LocalDate asOf) {
        PublishedRating rating = ratings.rating(entityId, methodology, asOf, null);
        History history = ledger.history(entityId, methodology);
        Assessment basis = history.assessmentBehind(rating.actionId()).orElseThrow();
        About edition = editions.of(methodology).withHash(basis.editionHash()).about();
        return new GradeOverview(
                rating,
                edition,
                periods(history, rating.asOf()),
                rating.asOf().equals(clock.today()) ? places(rating, edition) : List.of());
    }

    private static List<GradeOverview.Period> periods(History history, LocalDate day) {
        List<LocalDate> starts = history.actions().stream()
                .map(action -> action.entry().date())
                .filter(date -> !date.isAfter(day))
                .distinct()
                .sorted()
                .toList();
        List<GradeOverview.Period> periods = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            LocalDate from = starts.get(i);
            LocalDate next = i + 1 < starts.size() ? starts.get(i + 1) : day;
            history.on(from)
                    .filter(RatingState::isLive)
                    .ifPresent(state -> periods.add(new GradeOverview.Period(
                            from,
                            Collections.min(List.of(next, state.validUntil())),
                            state.lastGrade(),
                            state.status() == Status.SUSPENDED)));
        }
        return List.copyOf(periods);
    }

    private List<GradeOverview.PeerPlace> places(PublishedRating rating, About edition) {
        List<String> order =
                edition.grades().stream().filter(Grade::ordered).map(Grade::id).toList();
        if (rating.state().status() != Status.ACTIVE
                || !order.contains(rating.state().lastGrade())) {
            return List.of();
        }
        int own = order.indexOf(rating.state().lastGrade());
        // A plan that is kept for a repeated query would expect a third of all ratings to have lapsed.
        Sql.planEachTime(em);
        List<Sql.Row> counts =
                Sql.rows(em, PEERS, rating.entityId(), rating.asOf(), rating.entityId(), rating.methodology()).stream()
                        .filter(row -> order.contains(row.text("grade")))
                        .toList();
        List<GradeOverview.PeerPlace> places = new ArrayList<>();
        for (String column : List.of("of_kind", "of_industry")) {
            Map<Integer, Long> bySide = counts.stream()
                    .collect(Collectors.groupingBy(
                            row -> Integer.signum(order.indexOf(row.text("grade")) - own),
                            Collectors.summingLong(row -> row.number(column))));
            if (bySide.values().stream().anyMatch(count -> count > 0)) {
                places.add(new GradeOverview.PeerPlace(
                        column.equals("of_kind") ? null : counts.get(0).text("industry"),
                        bySide.getOrDefault(-1, 0L),
                        bySide.getOrDefault(0, 0L),
                        bySide.getOrDefault(1, 0L)));
            }
        }
        return List.copyOf(places);
    }
}
