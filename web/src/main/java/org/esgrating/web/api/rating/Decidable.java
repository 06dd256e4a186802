package org.esgrating.web.api.rating;

import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import org.esgrating.register.approval.Closings;
import org.esgrating.request.Bodies;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;
import org.jspecify.annotations.Nullable;

/** The three routes that close a proposal of any kind. The whole body of each is an optional reason. */
public abstract class Decidable<T extends Record> {

    protected abstract Closings<T> closings();

    @POST
    @Path("{id}/approve")
    public Response approve(
            @PathParam("id") long id,
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key,
            @Context UriInfo uri,
            InputStream body) {
        return close(closings().approve(), id, key, uri, body);
    }

    @POST
    @Path("{id}/reject")
    public Response reject(
            @PathParam("id") long id,
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key,
            @Context UriInfo uri,
            InputStream body) {
        return close(closings().reject(), id, key, uri, body);
    }

    @POST
    @Path("{id}/cancel")
    public Response cancel(
            @PathParam("id") long id,
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key,
            @Context UriInfo uri,
            InputStream body) {
        return close(closings().cancel(), id, key, uri, body);
    }

    private Response close(Closings.Call<T> closing, long id, @Nullable String key, UriInfo uri, InputStream body) {
        RequestReader in = new RequestReader();
        in.query(uri);
        String reason = in.optionalJson(body, Bodies.SMALL)
                .allow("reason")
                .get("reason")
                .text();
        in.check();
        return Response.ok(closing.close(id, reason, key)).build();
    }
}
