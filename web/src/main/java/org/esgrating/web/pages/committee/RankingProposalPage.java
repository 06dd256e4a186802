package org.esgrating.web.pages.committee;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.nio.charset.StandardCharsets;
import org.esgrating.register.action.Limits;
import org.esgrating.register.approval.Closings;
import org.esgrating.register.approval.Proposed;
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

    private @Nullable RankingPage page;

    @Override
    protected void load(long id) {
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

    public int getPageSize() {
        return Limits.USUAL;
    }

    @Override
    protected Closings<? extends Proposed> closings() {
        return new Closings<>(proposals::approve, proposals::reject, proposals::cancel);
    }
}
