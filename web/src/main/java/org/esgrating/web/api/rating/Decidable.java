package org.esgrating.web.api.rating;

import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.function.BiConsumer;
import org.esgrating.request.Bodies;
import org.esgrating.web.api.reply.JsonOut;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.api.request.RequestReader;
import org.jspecify.annotations.Nullable;

/** The three routes that close a proposal of any kind. The whole body of each is an optional reason. */
public abstract class Decidable<T> {

    /** A service's method that closes a proposal. */
    public interface Closing<T> {
        T close(long id, @Nullable String reason, @Nullable String idempotencyKey);
    }

    /** One kind of proposal: its service's methods, and how a closed one is written. */
    public record Closings<T>(Closing<T> approve, Closing<T> reject, Closing<T> cancel, BiConsumer<JsonOut, T> json) {}

    protected abstract Closings<T> closings();

    @POST
    @Path("{id}/approve")
    public JsonReply approve(
            @PathParam("id") long id,
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key,
            @Context UriInfo uri,
            InputStream body) {
        return close(closings().approve(), id, key, uri, body);
    }

    @POST
    @Path("{id}/reject")
    public JsonReply reject(
            @PathParam("id") long id,
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key,
            @Context UriInfo uri,
            InputStream body) {
        return close(closings().reject(), id, key, uri, body);
    }

    @POST
    @Path("{id}/cancel")
    public JsonReply cancel(
            @PathParam("id") long id,
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key,
            @Context UriInfo uri,
            InputStream body) {
        return close(closings().cancel(), id, key, uri, body);
    }

    private JsonReply close(Closing<T> closing, long id, @Nullable String key, UriInfo uri, InputStream body) {
        RequestReader in = new RequestReader();
        in.query(uri);
        String reason = in.optionalJson(body, Bodies.SMALL)
                .allow("reason")
                .get("reason")
                .text();
        in.check();
        return JsonReply.of(closing.close(id, reason, key), closings().json());
    }
}
