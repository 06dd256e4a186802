package org.esgrating.web.api.rating;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import org.esgrating.register.action.ExpiryService;
import org.esgrating.web.api.reply.JsonReply;

/** Runs the expiry timer's work now. */
@Path("expiries")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class ExpiryResource {

    @Inject
    ExpiryService expiries;

    @POST
    public JsonReply recordDue(@Context UriInfo uri) {
        Queries.none(uri);
        long recorded = expiries.recordDue();
        return new JsonReply(out -> out.put("recorded", recorded));
    }
}
