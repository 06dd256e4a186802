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
import org.esgrating.web.request.Queries;

/** Runs the expiry timer's work now. */
@Path("expiries")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class ExpiryResource {

    record RecordedExpiries(long recorded) {}

    @Inject
    ExpiryService expiries;

    @POST
    public RecordedExpiries recordDue(@Context UriInfo uri) {
        Queries.none(uri);
        return new RecordedExpiries(expiries.recordDue());
    }
}
