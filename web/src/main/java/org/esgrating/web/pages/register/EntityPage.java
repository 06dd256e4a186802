package org.esgrating.web.pages.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.esgrating.access.Permissions;
import org.esgrating.register.action.RatingOptions;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.action.TimelineEntry;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.EntitySearch;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.entity.Revision;
import org.esgrating.register.overview.GradeOverview;
import org.esgrating.register.overview.OverviewService;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalService;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.ranking.Place;
import org.esgrating.register.ranking.PublishedRankingService;
import org.esgrating.register.table.ExportService;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** An entity with its ratings, places and actions: {@code /register/entity?id=&asOf=}. A download takes {@code methodology}. */
@Named
@RequestScoped
public class EntityPage {

    private static final int PROPOSALS_SHOWN = 20;

    /** One rating's part of the scorecard. */
    public record Card(GradeOverview overview, HistoryChart chart) {}

    @Inject
    ExportService exports;

    @Inject
    Downloads downloads;

    @Inject
    EntityService entities;

    @Inject
    RatingService ratings;

    @Inject
    OverviewService overviews;

    @Inject
    ProposalService proposals;

    @Inject
    PublishedRankingService rankings;

    @Inject
    Terms terms;

    @Inject
    Permissions permissions;

    @Inject
    RequestParameters parameters;

    @Inject
    Query query;

    @Inject
    Notices notices;

    private @Nullable Entity entity;
    private @Nullable LocalDate asOf;
    private List<RatingOptions> rows = List.of();
    private List<Card> cards = List.of();
    private List<TimelineEntry> events = List.of();
    private List<Place> places = List.of();
    private List<Proposal> pending = List.of();
    private List<Revision> revisions = List.of();
    private long children;

    public void prepare() {
        long id = getEntity().id();
        if (downloads.send(() -> exports.history(id, parameters.text("methodology")))) {
            return;
        }
        notices.attempt(() -> asOf = query.date("asOf"));
        rows = ratings.overview(id, asOf);
        cards = rows.stream()
                .filter(row -> row.rating() != null)
                .map(row -> overviews.of(id, row.methodology().id(), asOf))
                .map(overview -> new Card(overview, HistoryChart.of(overview)))
                .toList();
        events = terms.getScorecards().stream()
                .flatMap(about -> ratings.timeline(id, about.id()).stream())
                .sorted(Comparator.comparing(
                                (TimelineEntry event) -> event.action().date())
                        .reversed())
                .toList();
        places = rankings.listedPlaces(id);
        children = entities.search(new EntitySearch(null, Map.of(), null, id), 0, 1)
                .total();
        if (permissions.maySeeEvidence(id)) {
            pending = proposals
                    .list(ProposalStatus.PENDING, id, 0, PROPOSALS_SHOWN)
                    .items();
            revisions = entities.revisions(id);
        }
    }

    public Entity getEntity() {
        if (entity == null) {
            entity = entities.get(parameters.whole("id"));
        }
        return entity;
    }

    /** Null for today. */
    public @Nullable LocalDate getAsOf() {
        return asOf;
    }

    public List<RatingOptions> getRows() {
        return rows;
    }

    public List<Card> getCards() {
        return cards;
    }

    public List<TimelineEntry> getEvents() {
        return events;
    }

    /** The methodologies that have a history to download. */
    public List<String> getRated() {
        return events.stream()
                .map(event -> event.action().methodology())
                .distinct()
                .sorted()
                .toList();
    }

    public List<Place> getPlaces() {
        return places;
    }

    public List<Proposal> getPending() {
        return pending;
    }

    public List<Revision> getRevisions() {
        return revisions;
    }

    public long getChildren() {
        return children;
    }
}
