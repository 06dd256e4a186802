package org.esgrating.web.api.rating;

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
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.esgrating.methodology.Catalog;
import org.esgrating.register.action.KnownAt;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.table.ExportService;
import org.esgrating.scoring.Text;
import org.esgrating.time.BusinessClock;
import org.esgrating.web.api.reply.JsonOut;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.api.request.Field;
import org.esgrating.web.api.request.RequestReader;
import org.esgrating.web.api.table.ReplyChoice;
import org.esgrating.web.api.table.TableRequests;

/** An entity's ratings and their histories. */
@Path("entities/{id}/ratings")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class RatingResource {

    @Inject
    RatingService ratings;

    @Inject
    Catalog catalog;

    @Inject
    BusinessClock clock;

    @Inject
    ExportService exports;

    @GET
    public JsonReply all(@PathParam("id") long entityId, @Context UriInfo uri) {
        Queries.none(uri);
        List<Consumer<JsonOut>> found =
                ratings.ratings(entityId).stream().map(this::withDisclaimer).toList();
        return new JsonReply(out -> out.objects("ratings", found, (each, fields) -> fields.accept(each)));
    }

    @GET
    @Path("{methodology}")
    public JsonReply one(
            @PathParam("id") long entityId, @PathParam("methodology") String methodology, @Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "asOf", "knownAt");
        LocalDate asOf = query.get("asOf").date();
        Instant knownAt = query.get("knownAt").parsed(KnownAt.ALLOWED, written -> KnownAt.parse(written, clock.zone()));
        in.check();
        return new JsonReply(withDisclaimer(ratings.rating(entityId, methodology, asOf, knownAt)));
    }

    @GET
    @Path("{methodology}/history")
    @Produces({MediaType.APPLICATION_JSON, TableRequests.CSV, TableRequests.XLSX})
    public Response history(
            @PathParam("id") long entityId,
            @PathParam("methodology") String methodology,
            @Context UriInfo uri,
            @Context HttpHeaders headers) {
        RequestReader in = new RequestReader();
        ReplyChoice reply = ReplyChoice.of(in.query(uri, "format", "lang"), headers);
        in.check();
        return reply.of(
                () -> JsonReply.of(
                        ratings.history(entityId, methodology),
                        (out, actions) -> out.objects("actions", actions, RatingJson::action)),
                () -> exports.history(entityId, methodology));
    }

    private Consumer<JsonOut> withDisclaimer(PublishedRating rating) {
        Text disclaimer = catalog.smallPrint(rating.methodology(), rating.actionDate());
        return out -> {
            RatingJson.rating(out, rating);
            out.put("disclaimer", disclaimer);
        };
    }
}
