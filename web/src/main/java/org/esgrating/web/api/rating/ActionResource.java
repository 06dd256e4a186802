package org.esgrating.web.api.rating;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.esgrating.register.action.Evidence;
import org.esgrating.register.action.EvidenceService;
import org.esgrating.register.action.Feed;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.listing.FeedFilter;
import org.esgrating.register.listing.FeedService;
import org.esgrating.register.rating.ActionType;
import org.esgrating.web.api.access.PublicRead;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.api.scoring.ScoreJson;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;

/** The feed of actions, and the evidence behind each. */
@Path("actions")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class ActionResource {

    @Inject
    RatingService ratings;

    @Inject
    EvidenceService evidence;

    @Inject
    FeedService feeds;

    @GET
    @PublicRead
    public Feed feed(@Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query =
                in.query(uri, RatingListResource.withScope("type", "withEntities", "after", "afterHash", "limit"));
        FeedFilter filter = new FeedFilter(
                RatingListResource.scope(query),
                query.get("type").choice(List.of(ActionType.values()), ActionType::id),
                query.get("withEntities").flag(false));
        Long after = query.get("after").whole(0, Long.MAX_VALUE);
        String afterHash = query.get("afterHash").text();
        int limit = Queries.limit(query);
        in.check();
        return feeds.feed(filter, after == null ? 0 : after, afterHash, limit);
    }

    @GET
    @Path("{id}")
    @PublicRead
    public PublishedAction action(@PathParam("id") long id, @Context UriInfo uri) {
        Queries.none(uri);
        return ratings.action(id);
    }

    @GET
    @Path("{id}/evidence")
    public Evidence evidence(@PathParam("id") long id, @Context UriInfo uri) {
        Queries.none(uri);
        return evidence.evidence(id);
    }

    @GET
    @Path("{id}/result")
    public JsonReply result(@PathParam("id") long id, @Context UriInfo uri) {
        Queries.none(uri);
        return JsonReply.of(evidence.result(id), ScoreJson::result);
    }
}
