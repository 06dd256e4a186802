package org.esgrating.web.pages.watchlist;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.register.portfolio.Breakdown;
import org.esgrating.register.portfolio.Exposure;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.portfolio.PortfolioRow;
import org.esgrating.register.portfolio.PortfolioService;
import org.esgrating.register.portfolio.Standing;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.watchlist.Change;
import org.esgrating.register.watchlist.Watchlist;
import org.esgrating.register.watchlist.WatchlistService;
import org.esgrating.web.pages.shell.Formats;
import org.esgrating.web.pages.shell.RequestParameters;
import org.jspecify.annotations.Nullable;

/** One watchlist under one methodology: its shares by grade, its latest changes and its borrowers. */
@Named
@RequestScoped
public class WatchlistPage {
    private static final int PAGE = 50;
    private static final int LATEST = 20;

    @Inject
    WatchlistService watchlists;

    @Inject
    PortfolioService portfolios;

    @Inject
    RequestParameters parameters;

    @Inject
    Formats formats;

    private Watchlist watchlist;
    private Portfolio portfolio;
    private Breakdown breakdown;
    private Exposure total;
    private List<PortfolioRow> rows = List.of();
    private List<Change> changes = List.of();

    /** With no methodology named, it takes the one that rates the most positions. */
    @PostConstruct
    void load() {
        watchlist = watchlists.get(parameters.whole("id"));
        portfolio = watchlists.assess(watchlist.id(), parameters.optional("methodology"), null);
        breakdown = Collections.max(
                portfolio.breakdowns(),
                Comparator.comparingInt(each ->
                        requireNonNull(each.standings().get(Standing.RATED)).count()));
        total = portfolio.total();
        List<PortfolioRow> shown =
                portfolio.rows().stream().skip(parameters.offset()).limit(PAGE).toList();
        rows = portfolios
                .qualify(new Portfolio(portfolio.asOf(), shown, List.of(breakdown)))
                .rows();
        changes = watchlists.latest(watchlist.id(), LATEST);
    }

    public Watchlist getWatchlist() {
        return watchlist;
    }

    public Portfolio getPortfolio() {
        return portfolio;
    }

    public Breakdown getBreakdown() {
        return breakdown;
    }

    public Exposure getTotal() {
        return total;
    }

    public List<Change> getChanges() {
        return changes;
    }

    /** The positions that have no grade, by why not. */
    public List<Map.Entry<Standing, Exposure>> getUngraded() {
        return breakdown.standings().entrySet().stream()
                .filter(each ->
                        each.getKey() != Standing.RATED && each.getValue().count() > 0)
                .toList();
    }

    public List<PortfolioRow> getRows() {
        return rows;
    }

    public int getPageSize() {
        return PAGE;
    }

    public @Nullable RatingState state(PortfolioRow row) {
        return row.borrower() == null
                ? null
                : row.borrower().under(breakdown.methodology()).orElse(null);
    }

    public List<Qualifications> qualifications(PortfolioRow row) {
        return Stream.ofNullable(row.qualifications(breakdown.methodology())).toList();
    }

    public String share(Exposure part) {
        return formats.fixed(part.percentOf(total), 1);
    }
}
