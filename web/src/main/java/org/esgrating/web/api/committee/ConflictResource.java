package org.esgrating.web.api.committee;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.List;
import org.esgrating.register.approval.Conflict;
import org.esgrating.register.approval.ConflictService;
import org.esgrating.register.proposal.Slice;
import org.esgrating.web.api.access.Call;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;
import org.jspecify.annotations.Nullable;

/** Members' conflicts of interest. */
@Path("conflicts")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class ConflictResource {

    record DeclaredConflicts(List<Conflict> conflicts, long total) {}

    @Inject
    ConflictService conflicts;

    @GET
    public DeclaredConflicts list(@Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "offset", "limit");
        int offset = Queries.offset(query);
        int limit = Queries.limit(query);
        in.check();
        Slice<Conflict> found = conflicts.list(offset, limit);
        return new DeclaredConflicts(found.items(), found.total());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response declare(@BeanParam Call call, InputStream body) {
        record Sent(@Nullable Long entity, @Nullable String reason) {}
        Sent sent = call.read(
                body,
                json -> new Sent(
                        json.get("entity").whole(1, Long.MAX_VALUE),
                        json.get("reason").text()),
                "entity",
                "reason");
        return Response.status(Response.Status.CREATED)
                .entity(conflicts.declare(sent.entity(), sent.reason(), call.key))
                .build();
    }

    @POST
    @Path("{id}/lift")
    @Consumes(MediaType.APPLICATION_JSON)
    public Conflict lift(@PathParam("id") long id, @BeanParam Call call, InputStream body) {
        return conflicts.lift(id, call.read(body, json -> json.get("reason").requiredText(), "reason"), call.key);
    }
}
