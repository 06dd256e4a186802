package org.esgrating.register.ranking;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.ranking.RankingService;
import org.esgrating.register.action.Limits;
import org.esgrating.register.entity.Entities;
import org.esgrating.register.entity.SoleTraders;
import org.esgrating.scoring.Refusal;
import org.jspecify.annotations.Nullable;

/** The published rankings. Every account may read them; a stranger gets them only as {@link #listed}. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER, Roles.PUBLIC})
public class PublishedRankingService {

    @Inject
    Rankings rankings;

    @Inject
    Entities entities;

    @Inject
    Catalog catalog;

    @Inject
    SoleTraders soleTraders;

    @Inject
    Caller caller;

    /** The ranking that stands for each methodology and year, the latest year first. */
    public List<Ranking> list() {
        return rankings.published().stream()
                .map(each -> caller.isStranger() ? each.withSize(rankings.rankedCount(each.id())) : each)
                .toList();
    }

    /**
     * The ranking that stands for a year.
     *
     * @throws Refusal if none is published
     */
    public RankingPage get(String methodology, int year, int offset, @Nullable Integer limit) {
        return page(methodology, year, offset, Limits.pageSize("offset", offset, limit));
    }

    /** As {@link #get}, with all its lines. */
    public RankingPage whole(String methodology, int year) {
        return page(methodology, year, 0, Integer.MAX_VALUE);
    }

    /** The page as people are shown it: a reader sees only ranked companies, as in the publishers' own lists. */
    public RankingPage listed(RankingPage page) {
        Ranking ranking = page.ranking();
        return ranking.signatures() != null
                ? page
                : new RankingPage(
                        ranking.withSize(rankings.rankedCount(ranking.id())),
                        page.lines().stream()
                                .filter(PublishedRankingService::isRanked)
                                .toList());
    }

    /** As {@link #places}, but a reader sees only those with a rank. */
    public List<Place> listedPlaces(long entityId) {
        return places(entityId).stream()
                .filter(place -> isRanked(place.line())
                        || rankings.get(place.rankingId()).signatures() != null)
                .toList();
    }

    private static boolean isRanked(Line line) {
        return line.result().rank() != null;
    }

    private RankingPage page(String methodology, int year, int offset, int size) {
        catalog.service(methodology, RankingService.class);
        long id = rankings.publishedId(methodology, year)
                .orElseThrow(() -> RankingFaults.notPublished(methodology, year));
        List<Line> lines = rankings.lines(id, offset, size).stream()
                .map(line -> new Line(line.result().published(), line.entityId(), line.matchedBy()))
                .toList();
        Ranking ranking = rankings.get(id);
        return caller.isStranger()
                ? listed(new RankingPage(ranking, forStranger(lines)))
                : new RankingPage(ranking, lines);
    }

    /** A key is often an INN, so those that may be a person's are left out. */
    private List<Line> forStranger(List<Line> lines) {
        Set<Long> hidden = soleTraders.hiddenAmong(lines.stream()
                .flatMap(line -> Stream.ofNullable(line.entityId()))
                .toList());
        return lines.stream()
                .map(line -> SoleTraders.looksPersonal(line.result().key())
                                || (line.entityId() != null && hidden.contains(line.entityId()))
                        ? new Line(line.result().withoutKey(), line.entityId(), line.matchedBy())
                        : line)
                .toList();
    }

    /** An entity's places and those of its duplicates, the latest year first. */
    public List<Place> places(long entityId) {
        entities.get(entityId);
        List<Place> places = rankings.places(entityId);
        if (!caller.isStranger()) {
            return places;
        }
        return places.stream()
                .filter(place -> isRanked(place.line()))
                .map(place -> new Place(
                        place.rankingId(),
                        place.methodology(),
                        place.year(),
                        forStranger(List.of(place.line())).get(0)))
                .toList();
    }
}
