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
import org.esgrating.register.action.KnownAt;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.table.ExportService;
import org.esgrating.time.BusinessClock;
import org.esgrating.web.api.access.PublicRead;
import org.esgrating.web.api.table.ReplyChoice;
import org.esgrating.web.api.table.TableRequests;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;

/** An entity's ratings and their histories. */
@Path("entities/{id}/ratings")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class RatingResource {

    record Ratings(List<PublishedRating> ratings) {}

    record RatingHistory(List<PublishedAction> actions) {}

    @Inject
    RatingService ratings;

    @Inject
    BusinessClock clock;

    @Inject
    ExportService exports;

    @GET
    @PublicRead
    public Ratings all(@PathParam("id") long entityId, @Context UriInfo uri) {
        Queries.none(uri);
        return new Ratings(ratings.ratings(entityId));
    }

    @GET
    @Path("{methodology}")
    @PublicRead
    public PublishedRating one(
            @PathParam("id") long entityId, @PathParam("methodology") String methodology, @Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "asOf", "knownAt");
        LocalDate asOf = query.get("asOf").date();
        Instant knownAt = query.get("knownAt").parsed(KnownAt.ALLOWED, written -> KnownAt.parse(written, clock.zone()));
        in.check();
        return ratings.rating(entityId, methodology, asOf, knownAt);
    }

    @GET
    @Path("{methodology}/history")
    @Produces({MediaType.APPLICATION_JSON, TableRequests.CSV, TableRequests.XLSX})
    @PublicRead
    public Response history(
            @PathParam("id") long entityId,
            @PathParam("methodology") String methodology,
            @Context UriInfo uri,
            @Context HttpHeaders headers) {
        RequestReader in = new RequestReader();
        ReplyChoice reply = ReplyChoice.of(in.query(uri, "format", "lang"), headers);
        in.check();
        return reply.of(
                () -> new RatingHistory(ratings.history(entityId, methodology)),
                () -> exports.history(entityId, methodology));
    }
}
