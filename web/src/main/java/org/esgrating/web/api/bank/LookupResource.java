package org.esgrating.web.api.bank;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.portfolio.Borrower;
import org.esgrating.register.portfolio.PortfolioService;
import org.esgrating.web.api.access.PublicRead;
import org.esgrating.web.api.entity.EntityRequests;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.RequestReader;

/** One borrower's ratings, by its identifier. */
@Path("lookup")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class LookupResource {

    @Inject
    PortfolioService portfolios;

    @GET
    @PublicRead
    public Borrower lookUp(@Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, EntityRequests.withIdentifiers("methodology", "asOf"));
        Scheme scheme = Positions.scheme(query);
        String methodology = query.get("methodology").text();
        LocalDate asOf = query.get("asOf").date();
        in.check();
        return portfolios.lookUp(requireNonNull(scheme), query.get(scheme.id()).requiredText(), methodology, asOf);
    }
}
