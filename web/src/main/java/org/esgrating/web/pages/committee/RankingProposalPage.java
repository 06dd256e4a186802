package org.esgrating.web.pages.committee;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.esgrating.register.action.Limits;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.ranking.PublishedRankingService;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.ranking.RankingPage;
import org.esgrating.register.ranking.RankingProposalService;
import org.esgrating.register.table.ExportService;
import org.esgrating.web.pages.register.Downloads;
import org.esgrating.web.pages.shell.Replies;
import org.jspecify.annotations.Nullable;

/** A proposed ranking with its lines: {@code /committee/ranking?id=&offset=&download=input}. */
@Named
@RequestScoped
public class RankingProposalPage extends DecisionPage {

    @Inject
    ExportService exports;

    @Inject
    Downloads downloads;

    @Inject
    RankingProposalService proposals;

    @Inject
    PublishedRankingService published;

    private @Nullable RankingPage page;

    @Override
    void load(long id) {
        page = proposals.get(id, parameters.offset(), getPageSize());
        downloads.send(() -> exports.proposedRanking(id));
        if (parameters.text("download").equals("input")) {
            Replies.download(
                    "ranking-" + id + ".json",
                    "application/json",
                    proposals.input(id).getBytes(StandardCharsets.UTF_8));
        }
    }

    public RankingPage getPage() {
        return requireNonNull(page);
    }

    /** Whether another ranking has been published for its year since it was proposed. */
    public boolean isStale() {
        Ranking ranking = getPage().ranking();
        return ranking.status() == ProposalStatus.PENDING
                && published.list().stream()
                        .anyMatch(other -> other.methodology().equals(ranking.methodology())
                                && other.year() == ranking.year()
                                && !Objects.equals(other.id(), ranking.replaces()));
    }

    public int getPageSize() {
        return Limits.USUAL;
    }

    @Override
    String close(long id, ProposalStatus outcome, @Nullable String reason, String key) {
        switch (outcome) {
            case APPROVED -> proposals.approve(id, reason, key);
            case REJECTED -> proposals.reject(id, reason, key);
            default -> proposals.cancel(id, reason, key);
        }
        return "/committee/ranking?id=" + id;
    }
}
