package org.esgrating.web.api.entity;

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
import org.esgrating.register.entity.EntityProposal;
import org.esgrating.register.entity.EntityProposalRequest;
import org.esgrating.register.entity.EntityProposalService;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.request.Bodies;
import org.esgrating.web.api.rating.Decidable;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;
import org.jspecify.annotations.Nullable;

/** Proposals about who an entity is, and the decisions on them. */
@Path("entity-proposals")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class EntityProposalResource extends Decidable<EntityProposal> {

    record FoundEntityProposals(List<EntityProposal> proposals, long total) {}

    @Inject
    EntityProposalService proposals;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response propose(
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key, @Context UriInfo uri, InputStream body) {
        RequestReader in = new RequestReader();
        in.query(uri);
        Field sent = in.json(body, Bodies.SMALL).allow("entity", "type", "original", "reason");
        EntityProposalRequest request = new EntityProposalRequest(
                sent.get("entity").whole(1, Long.MAX_VALUE),
                sent.get("type").text(),
                sent.get("original").whole(1, Long.MAX_VALUE),
                sent.get("reason").text());
        in.check();
        EntityProposal made = proposals.propose(request, key);
        return Response.created(URI.create("entity-proposals/" + made.id()))
                .entity(made)
                .build();
    }

    @GET
    public FoundEntityProposals list(@Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "status", "entity", "offset", "limit");
        ProposalStatus status = query.get("status").choice(List.of(ProposalStatus.values()), ProposalStatus::id);
        Long entityId = query.get("entity").whole(1, Long.MAX_VALUE);
        Slice<EntityProposal> found =
                in.checkWith(() -> proposals.list(status, entityId, Queries.offset(query), Queries.limit(query)));
        return new FoundEntityProposals(found.items(), found.total());
    }

    @GET
    @Path("{id}")
    public EntityProposal get(@PathParam("id") long id, @Context UriInfo uri) {
        Queries.none(uri);
        return proposals.get(id);
    }

    @Override
    protected Closings<EntityProposal> closings() {
        return new Closings<>(proposals::approve, proposals::reject, proposals::cancel);
    }
}
