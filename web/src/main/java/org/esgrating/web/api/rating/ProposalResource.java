package org.esgrating.web.api.rating;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import org.esgrating.register.approval.Closings;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.proposal.ProposalDetails;
import org.esgrating.register.proposal.ProposalRequest;
import org.esgrating.register.proposal.ProposalService;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.request.Bodies;
import org.esgrating.view.SchemaName;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.api.scoring.ScoreJson;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;
import org.jspecify.annotations.Nullable;

/** Proposals, and the decisions on them. */
@Path("proposals")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class ProposalResource extends Decidable<ProposalDetails> {

    @SchemaName("Proposals")
    record Found(List<Proposal> proposals, long total) {}

    @Inject
    ProposalService proposals;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response propose(
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key, @Context UriInfo uri, InputStream body) {
        RequestReader in = new RequestReader();
        in.query(uri);
        ProposalRequest request = ProposalRequests.read(in.json(body, Bodies.SMALL));
        in.check();
        ProposalDetails made = proposals.propose(request, key);
        return Response.created(URI.create("proposals/" + made.proposal().id()))
                .entity(made)
                .build();
    }

    @GET
    public Found list(@Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "status", "entity", "offset", "limit");
        ProposalStatus status = query.get("status").choice(List.of(ProposalStatus.values()), ProposalStatus::id);
        Long entityId = ProposalRequests.id(query.get("entity"));
        int offset = Queries.offset(query);
        int limit = Queries.limit(query);
        in.check();
        Slice<Proposal> found = proposals.list(status, entityId, offset, limit);
        return new Found(found.items(), found.total());
    }

    @GET
    @Path("{id}")
    public ProposalDetails get(@PathParam("id") long id, @Context UriInfo uri) {
        Queries.none(uri);
        return proposals.get(id);
    }

    @GET
    @Path("{id}/result")
    public JsonReply result(@PathParam("id") long id, @Context UriInfo uri) {
        Queries.none(uri);
        return JsonReply.of(proposals.result(id), ScoreJson::result);
    }

    @Override
    protected Closings<ProposalDetails> closings() {
        return new Closings<>(proposals::approve, proposals::reject, proposals::cancel);
    }
}
