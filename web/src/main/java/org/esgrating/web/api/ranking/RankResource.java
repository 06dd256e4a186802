package org.esgrating.web.api.ranking;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.forbes.ForbesRequest;
import org.esgrating.methodology.forbes.ForbesService;
import org.esgrating.methodology.infragreen.InfragreenRequest;
import org.esgrating.methodology.infragreen.InfragreenService;
import org.esgrating.methodology.ranking.RankingService;
import org.esgrating.request.Bodies;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.api.request.RequestReader;

/** Trial rankings. Nothing is stored. */
@Path("methodologies")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class RankResource {
    @Inject
    Catalog catalog;

    @POST
    @Path("{id}/rank")
    @Consumes(MediaType.APPLICATION_JSON)
    public JsonReply rank(@PathParam("id") String id, @Context UriInfo uri, InputStream body) {
        RankingService service = catalog.service(id, RankingService.class);
        RequestReader in = new RequestReader();
        boolean withTrace = in.query(uri, "trace").get("trace").flag(true);
        if (service instanceof ForbesService forbes) {
            ForbesRequest request = RankRequests.forbes(in.json(body, Bodies.LARGE));
            return JsonReply.of(in.checkWith(() -> forbes.rank(request, withTrace)), ForbesJson::ranking);
        }
        InfragreenService infragreen = catalog.service(id, InfragreenService.class);
        InfragreenRequest request = RankRequests.infragreen(in.json(body, Bodies.LARGE));
        return JsonReply.of(in.checkWith(() -> infragreen.rank(request, withTrace)), InfragreenJson::ranking);
    }
}
