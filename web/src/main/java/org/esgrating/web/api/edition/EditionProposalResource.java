package org.esgrating.web.api.edition;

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
import org.esgrating.register.edition.EditionChanges;
import org.esgrating.register.edition.EditionChangesService;
import org.esgrating.register.edition.EditionProposal;
import org.esgrating.register.edition.EditionRequest;
import org.esgrating.register.edition.EditionService;
import org.esgrating.register.edition.Impact;
import org.esgrating.register.edition.ImpactService;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.Slice;
import org.esgrating.web.api.rating.Decidable;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.request.DefinitionFile;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;
import org.jspecify.annotations.Nullable;

/** Proposed editions, their impact, and the decisions on them. */
@Path("edition-proposals")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class EditionProposalResource extends Decidable<EditionProposal> {

    record EditionProposals(List<EditionProposal> proposals, long total) {}

    @Inject
    EditionService editions;

    @Inject
    ImpactService impacts;

    @Inject
    EditionChangesService checks;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response propose(
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key, @Context UriInfo uri, InputStream body) {
        RequestReader in = new RequestReader();
        in.query(uri);
        Field sent =
                in.json(body, DefinitionFile.MOST_BYTES).allow("methodology", "definition", "effectiveFrom", "reason");
        return store(in, sent, sent.get("definition").text(), key);
    }

    @POST
    @Consumes({DefinitionFile.MEDIA_TYPE, "application/x-yaml", "text/yaml"})
    public Response proposeFile(
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key, @Context UriInfo uri, InputStream body) {
        RequestReader in = new RequestReader();
        return store(in, in.query(uri, "methodology", "effectiveFrom", "reason"), DefinitionFile.read(body), key);
    }

    @GET
    public EditionProposals list(@Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "methodology", "status", "offset", "limit");
        String methodology = query.get("methodology").text();
        ProposalStatus status = query.get("status").choice(List.of(ProposalStatus.values()), ProposalStatus::id);
        int offset = Queries.offset(query);
        int limit = Queries.limit(query);
        Slice<EditionProposal> found = in.checkWith(() -> editions.proposals(methodology, status, offset, limit));
        return new EditionProposals(found.items(), found.total());
    }

    @GET
    @Path("{id}")
    public EditionProposal get(@PathParam("id") long id, @Context UriInfo uri) {
        Queries.none(uri);
        return editions.proposal(id);
    }

    @GET
    @Path("{id}/definition")
    @Produces(MediaType.WILDCARD)
    public Response definition(@PathParam("id") long id, @Context UriInfo uri) {
        Queries.none(uri);
        EditionProposal proposal = editions.proposal(id);
        return DefinitionFile.reply(proposal.methodology(), proposal.name(), editions.proposedDefinition(id));
    }

    @POST
    @Path("check")
    @Consumes({DefinitionFile.MEDIA_TYPE, "application/x-yaml", "text/yaml"})
    public JsonReply check(@Context UriInfo uri, InputStream body) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "methodology", "after", "limit");
        String methodology = query.get("methodology").text();
        Long after = query.get("after").whole(0, Long.MAX_VALUE);
        int limit = Queries.limit(query);
        String definition = DefinitionFile.read(body);
        EditionChangesService.Checked checked = in.checkWith(() -> checks.check(methodology, definition));
        Impact impact = impacts.trial(checked.edition(), after == null ? 0 : after, limit);
        return new JsonReply(out -> EditionJson.trial(out, checked, impact));
    }

    @GET
    @Path("{id}/changes")
    public EditionChanges changes(@PathParam("id") long id, @Context UriInfo uri) {
        Queries.none(uri);
        return checks.changes(id);
    }

    @GET
    @Path("{id}/impact")
    public JsonReply impact(@PathParam("id") long id, @Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "after", "limit");
        Long after = query.get("after").whole(0, Long.MAX_VALUE);
        int limit = Queries.limit(query);
        in.check();
        return JsonReply.of(impacts.impact(id, after == null ? 0 : after, limit), EditionJson::impact);
    }

    @Override
    protected Closings<EditionProposal> closings() {
        return new Closings<>(editions::approve, editions::reject, editions::cancel);
    }

    private Response store(RequestReader in, Field fields, @Nullable String definition, @Nullable String key) {
        EditionRequest request = new EditionRequest(
                fields.get("methodology").text(),
                definition,
                fields.get("effectiveFrom").date(),
                fields.get("reason").text());
        in.check();
        EditionProposal made = editions.propose(request, key);
        return Response.created(URI.create("edition-proposals/" + made.id()))
                .entity(made)
                .build();
    }
}
