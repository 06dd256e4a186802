package org.esgrating.web.api.bank;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.statistics.Distribution;
import org.esgrating.register.statistics.StatisticsService;
import org.esgrating.register.statistics.Transitions;
import org.esgrating.web.api.access.PublicRead;
import org.esgrating.web.api.entity.EntityRequests;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.RequestReader;

/** The distribution of grades, and the transition matrix. */
@Path("statistics/{methodology}")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class StatisticsResource {

    @Inject
    StatisticsService statistics;

    @GET
    @Path("distribution")
    @PublicRead
    public Distribution distribution(@PathParam("methodology") String methodology, @Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "asOf", "kind");
        LocalDate asOf = query.get("asOf").date();
        EntityKind kind = EntityRequests.kind(query.get("kind"));
        in.check();
        return statistics.distribution(methodology, asOf, kind);
    }

    @GET
    @Path("transitions")
    @PublicRead
    public Transitions transitions(@PathParam("methodology") String methodology, @Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "from", "to", "kind");
        LocalDate from = query.get("from").required().date();
        LocalDate to = query.get("to").date();
        EntityKind kind = EntityRequests.kind(query.get("kind"));
        in.check();
        return statistics.transitions(methodology, requireNonNull(from), to, kind);
    }
}
