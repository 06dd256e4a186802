package org.esgrating.register.table;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import org.esgrating.access.Roles;
import org.esgrating.capacity.StrangerLimit;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.ranking.PublishedRankingService;
import org.esgrating.register.ranking.RankingPage;
import org.esgrating.register.ranking.RankingProposalService;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.write.Export;

/** What the register holds, as tables to download. Each shows an account only what its JSON would. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER})
public class ExportService {
    @Inject
    Catalog catalog;

    @Inject
    EntityService entities;

    @Inject
    RatingService ratings;

    @Inject
    PublishedRankingService published;

    @Inject
    RankingProposalService proposals;

    /** Every action of a rating, those that were later corrected included. */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER, Roles.PUBLIC})
    public Export history(long entityId, String methodology) {
        StrangerLimit.countRequest();
        List<PublishedAction> actions = ratings.history(entityId, methodology);
        return HistorySheet.of(
                entities.get(entityId), catalog.service(methodology).about(), actions);
    }

    /**
     * All lines of the ranking that stands for a year.
     *
     * @throws Refusal if none is published
     */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER, Roles.PUBLIC})
    public Export publishedRanking(String methodology, int year) {
        StrangerLimit.countRequest();
        RankingPage whole = published.whole(methodology, year);
        return RankingSheets.of(catalog.service(methodology).about(), whole, false);
    }

    /** As {@link #publishedRanking}, but a reader gets only the ranked companies. */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE, Roles.READER, Roles.PUBLIC})
    public Export listedRanking(String methodology, int year) {
        StrangerLimit.countRequest();
        RankingPage listed = published.listed(published.whole(methodology, year));
        return RankingSheets.of(catalog.service(methodology).about(), listed, false);
    }

    /** All lines of any ranking, published or not, with their warnings. */
    @RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
    public Export proposedRanking(long id) {
        RankingPage whole = proposals.whole(id);
        return RankingSheets.of(catalog.service(whole.ranking().methodology()).about(), whole, true);
    }
}
