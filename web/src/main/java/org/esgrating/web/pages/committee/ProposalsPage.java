package org.esgrating.web.pages.committee;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.esgrating.register.entity.EntityProposalService;
import org.esgrating.register.proposal.ProposalService;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.ranking.RankingProposalService;
import org.esgrating.web.pages.register.Query;
import org.esgrating.web.pages.shell.RequestParameters;

/** Every proposal, whatever became of it: {@code /committee/proposals?of=rankings|entities&status=&entity=&offset=}. */
@Named
@RequestScoped
public class ProposalsPage {

    private static final int PAGE_SIZE = 50;

    @Inject
    ProposalService proposals;

    @Inject
    RankingProposalService rankings;

    @Inject
    EntityProposalService entities;

    @Inject
    RequestParameters parameters;

    @Inject
    Query query;

    private Slice<?> found = new Slice<>(List.of(), 0);

    public void prepare() {
        ProposalStatus status = query.choice("status", ProposalStatus.values());
        found = switch (getKind()) {
            case "rankings" -> rankings.list(status, parameters.offset(), PAGE_SIZE);
            case "entities" -> entities.list(status, query.id("entity"), parameters.offset(), PAGE_SIZE);
            default -> proposals.list(status, query.id("entity"), parameters.offset(), PAGE_SIZE);
        };
    }

    public String getKind() {
        String kind = parameters.text("of");
        return kind.equals("rankings") || kind.equals("entities") ? kind : "proposals";
    }

    public Slice<?> getFound() {
        return found;
    }

    public List<ProposalStatus> getStatuses() {
        return List.of(ProposalStatus.values());
    }

    public int getPageSize() {
        return PAGE_SIZE;
    }
}
