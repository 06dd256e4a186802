package org.esgrating.web.api.rating;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import org.esgrating.register.action.IntegrityReport;
import org.esgrating.register.action.IntegrityService;
import org.esgrating.web.request.Queries;

/** The check of the hash chain and of every stored result. */
@Path("integrity")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class IntegrityResource {

    @Inject
    IntegrityService integrity;

    @GET
    public IntegrityReport check(@Context UriInfo uri) {
        Queries.none(uri);
        return integrity.check();
    }
}
