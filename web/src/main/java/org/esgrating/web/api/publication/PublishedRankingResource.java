package org.esgrating.web.api.publication;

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
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.forbes.ForbesRequest;
import org.esgrating.methodology.forbes.ForbesService;
import org.esgrating.methodology.infragreen.InfragreenRequest;
import org.esgrating.methodology.ranking.RankingService;
import org.esgrating.register.ranking.PublishedRankingService;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.ranking.RankingPage;
import org.esgrating.register.ranking.RankingProposalService;
import org.esgrating.request.Bodies;
import org.esgrating.web.api.ranking.RankRequests;
import org.esgrating.web.api.rating.Queries;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.api.request.Field;
import org.esgrating.web.api.request.RequestReader;
import org.jspecify.annotations.Nullable;

/** The rankings by methodology and year. */
@Path("rankings")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class PublishedRankingResource {

    @Inject
    PublishedRankingService published;

    @Inject
    RankingProposalService proposals;

    @Inject
    Catalog catalog;

    @GET
    public JsonReply list(@Context UriInfo uri) {
        Queries.none(uri);
        List<Ranking> all = published.list();
        return new JsonReply(out -> out.objects("rankings", all, PublicationJson::ranking));
    }

    @GET
    @Path("{methodology}/{year}")
    public JsonReply get(
            @PathParam("methodology") String methodology, @PathParam("year") int year, @Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "offset", "limit");
        RankingPage page =
                in.checkWith(() -> published.get(methodology, year, Queries.offset(query), Queries.limit(query)));
        return PublicationJson.published(
                page, catalog.service(methodology).about().disclaimer());
    }

    @POST
    @Path("{methodology}/{year}/proposals")
    @Consumes(MediaType.APPLICATION_JSON)
    public Response propose(
            @PathParam("methodology") String methodology,
            @PathParam("year") int year,
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key,
            @Context UriInfo uri,
            InputStream body) {
        boolean forbes = catalog.service(methodology, RankingService.class) instanceof ForbesService;
        RequestReader in = new RequestReader();
        in.query(uri);
        Field sent = in.json(body, Bodies.LARGE);
        String reason = sent.get("reason").text();
        Ranking made;
        if (forbes) {
            ForbesRequest request = RankRequests.forbes(sent, "reason");
            in.check();
            made = proposals.proposeForbes(year, request, reason, key);
        } else {
            InfragreenRequest request = RankRequests.infragreen(sent, "reason");
            in.check();
            made = proposals.proposeInfragreen(year, request, reason, key);
        }
        return Response.created(URI.create("ranking-proposals/" + made.id()))
                .entity(JsonReply.of(made, PublicationJson::ranking))
                .build();
    }
}
