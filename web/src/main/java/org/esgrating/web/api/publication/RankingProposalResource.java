package org.esgrating.web.api.publication;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.esgrating.register.approval.Closings;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.ranking.RankingProposalService;
import org.esgrating.register.table.ExportService;
import org.esgrating.web.api.publication.PublishedRankingResource.StoredRankings;
import org.esgrating.web.api.rating.Decidable;
import org.esgrating.web.api.table.ReplyChoice;
import org.esgrating.web.api.table.TableRequests;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;

/** Proposed rankings, and the decisions on them. */
@Path("ranking-proposals")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class RankingProposalResource extends Decidable<Ranking> {

    @Inject
    RankingProposalService proposals;

    @Inject
    ExportService exports;

    @GET
    public StoredRankings list(@Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "status", "offset", "limit");
        ProposalStatus status = query.get("status").choice(List.of(ProposalStatus.values()), ProposalStatus::id);
        Slice<Ranking> found = in.checkWith(() -> proposals.list(status, Queries.offset(query), Queries.limit(query)));
        return new StoredRankings(found.items(), found.total());
    }

    @GET
    @Path("{id}")
    @Produces({MediaType.APPLICATION_JSON, TableRequests.CSV, TableRequests.XLSX})
    public Response get(@PathParam("id") long id, @Context UriInfo uri, @Context HttpHeaders headers) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "offset", "limit", "format", "lang");
        return ReplyChoice.of(query, headers)
                .of(
                        () -> in.checkWith(() -> proposals.get(id, Queries.offset(query), Queries.limit(query)))
                                .withWarnings(),
                        () -> in.checkWith(() -> exports.proposedRanking(id)));
    }

    @GET
    @Path("{id}/input")
    public byte[] input(@PathParam("id") long id, @Context UriInfo uri) {
        Queries.none(uri);
        return proposals.input(id).getBytes(StandardCharsets.UTF_8);
    }

    @Override
    protected Closings<Ranking> closings() {
        return new Closings<>(proposals::approve, proposals::reject, proposals::cancel);
    }
}
