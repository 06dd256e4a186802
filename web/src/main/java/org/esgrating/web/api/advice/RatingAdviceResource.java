package org.esgrating.web.api.advice;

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
import org.esgrating.advice.Wishes;
import org.esgrating.register.report.RatingAdviceService;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.RequestReader;

/** Advice on a rating, as an action left it. */
@Path("actions")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class RatingAdviceResource {

    @Inject
    RatingAdviceService advice;

    @GET
    @Path("{id}/advice")
    public JsonReply advise(@PathParam("id") long id, @Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "target", "locked", "prefer");
        String locked = query.get("locked").text();
        Wishes wishes = new Wishes(
                query.get("target").text(),
                locked == null || locked.isEmpty() ? List.of() : List.of(locked.split(",", -1)),
                AdviceResource.preference(query));
        return JsonReply.of(in.checkWith(() -> advice.ofAction(id, wishes)), AdviceResource::write);
    }
}
