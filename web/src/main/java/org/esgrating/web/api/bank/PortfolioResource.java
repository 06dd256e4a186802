package org.esgrating.web.api.bank;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.portfolio.PortfolioService;
import org.esgrating.register.portfolio.Position;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.api.request.Field;
import org.esgrating.web.api.request.RequestReader;

/** A portfolio's ratings and its exposure by grade. Nothing is stored. */
@Path("portfolio")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class PortfolioResource {

    private static final int MOST_BYTES = 32 << 20;

    @Inject
    PortfolioService portfolios;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public JsonReply assess(@Context UriInfo uri, InputStream body) {
        RequestReader in = new RequestReader();
        in.query(uri);
        Field sent = in.json(body, MOST_BYTES).allow("methodology", "asOf", "positions");
        String methodology = sent.get("methodology").text();
        LocalDate asOf = sent.get("asOf").date();
        List<Position> positions = sent.get("positions").required().list(Positions::read);
        in.check();
        return JsonReply.of(portfolios.assess(positions, methodology, asOf), PortfolioJson::portfolio);
    }
}
