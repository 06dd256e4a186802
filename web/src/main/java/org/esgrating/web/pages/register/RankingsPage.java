package org.esgrating.web.pages.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.esgrating.register.action.Limits;
import org.esgrating.register.ranking.PublishedRankingService;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.ranking.RankingPage;
import org.esgrating.register.table.ExportService;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** The published rankings: the latest, or that of {@code /register/rankings?methodology=&year=}. */
@Named
@RequestScoped
public class RankingsPage {

    private static final int LAST_YEAR = 9999;

    @Inject
    ExportService exports;

    @Inject
    Downloads downloads;

    @Inject
    PublishedRankingService rankings;

    @Inject
    RequestParameters parameters;

    private List<Ranking> published = List.of();
    private @Nullable RankingPage page;

    public void prepare() {
        published = rankings.list();
        String methodology = parameters.optional("methodology");
        if (methodology != null) {
            int year = (int) Math.min(parameters.whole("year"), LAST_YEAR);
            if (!downloads.send(() -> exports.listedRanking(methodology, year))) {
                page = rankings.listed(rankings.get(methodology, year, parameters.offset(), getPageSize()));
            }
        } else if (!published.isEmpty()) {
            page = rankings.listed(rankings.get(
                    published.get(0).methodology(), published.get(0).year(), parameters.offset(), getPageSize()));
        }
    }

    public List<Ranking> getPublished() {
        return published;
    }

    public @Nullable RankingPage getPage() {
        return page;
    }

    public int getPageSize() {
        return Limits.USUAL;
    }
}
