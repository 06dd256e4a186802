package org.esgrating.web.api.bank;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.portfolio.PortfolioService;
import org.esgrating.register.portfolio.Position;
import org.esgrating.register.table.PortfolioSheets;
import org.esgrating.register.table.PortfolioTableService;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.TablePreview;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.api.table.RemarkJson;
import org.esgrating.web.api.table.ReplyChoice;
import org.esgrating.web.api.table.TableParameters;
import org.esgrating.web.api.table.TableRequests;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.RequestReader;

/** A portfolio's ratings and its exposure by grade. Nothing is stored. */
@Path("portfolio")
@ApplicationScoped
@Produces({MediaType.APPLICATION_JSON, TableRequests.CSV, TableRequests.XLSX})
public class PortfolioResource {

    private static final int MOST_BYTES = 32 << 20;

    @Inject
    TableParameters reading;

    @Inject
    PortfolioService portfolios;

    @Inject
    PortfolioTableService tables;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response assess(@Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        RequestReader in = new RequestReader();
        ReplyChoice reply = ReplyChoice.of(in.query(uri, "format", "lang"), headers);
        Field sent = in.json(body, MOST_BYTES).allow("methodology", "asOf", "positions", "withQualifications");
        String methodology = sent.get("methodology").text();
        LocalDate asOf = sent.get("asOf").date();
        List<Position> positions = sent.get("positions").required().list(Positions::read);
        boolean qualified = sent.get("withQualifications").flag(false);
        in.check();
        Portfolio found = portfolios.assess(positions, methodology, asOf);
        Portfolio portfolio = qualified ? portfolios.qualify(found) : found;
        return reply.of(() -> portfolio, () -> PortfolioSheets.of(portfolio, List.of()));
    }

    @POST
    @Consumes({TableRequests.CSV, TableRequests.XLSX, TableRequests.EXCEL, TableRequests.TSV, TableRequests.BYTES})
    public Response assessTable(@Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        RequestReader in = new RequestReader();
        Field query =
                in.query(uri, TableParameters.after("methodology", "asOf", "withQualifications", "format", "lang"));
        ReplyChoice reply = ReplyChoice.of(query, headers);
        String methodology = query.get("methodology").text();
        LocalDate asOf = query.get("asOf").date();
        boolean qualified = query.get("withQualifications").flag(false);
        ReadOptions options = in.checkWith(() -> reading.options(query, headers));
        FromTable<Portfolio> found = tables.assess(TableRequests.body(body), options, methodology, asOf);
        FromTable<Portfolio> assessed = qualified ? found.with(portfolios.qualify(found.value())) : found;
        return reply.of(
                () -> new JsonReply(out -> out.objects("warnings", assessed.warnings(), RemarkJson::remark)
                        .view("rowAccount", assessed.rowAccount())
                        .fields(assessed.value())),
                () -> PortfolioSheets.of(assessed.value(), assessed.notices()));
    }

    @POST
    @Path("preview")
    @Consumes({TableRequests.CSV, TableRequests.XLSX, TableRequests.EXCEL, TableRequests.TSV, TableRequests.BYTES})
    @Produces(MediaType.APPLICATION_JSON)
    public TablePreview preview(@Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, TableParameters.after());
        return tables.previewReading(TableRequests.body(body), in.checkWith(() -> reading.options(query, headers)));
    }
}
