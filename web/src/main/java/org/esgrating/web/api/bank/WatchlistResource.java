package org.esgrating.web.api.bank;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.portfolio.PortfolioService;
import org.esgrating.register.portfolio.Position;
import org.esgrating.register.table.PortfolioSheets;
import org.esgrating.register.table.WatchlistTableService;
import org.esgrating.register.watchlist.ChangeFeed;
import org.esgrating.register.watchlist.Watchlist;
import org.esgrating.register.watchlist.WatchlistService;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.web.api.access.Call;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.api.table.RemarkJson;
import org.esgrating.web.api.table.ReplyChoice;
import org.esgrating.web.api.table.TableParameters;
import org.esgrating.web.api.table.TableRequests;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;
import org.jspecify.annotations.Nullable;

/** The caller's saved portfolios, and what changes in them. */
@Path("watchlists")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class WatchlistResource {
    private static final int MOST_BYTES = 32 << 20;

    record Watchlists(List<Watchlist> watchlists) {}

    @Inject
    PortfolioService portfolios;

    @Inject
    WatchlistService watchlists;

    @Inject
    WatchlistTableService tables;

    @Inject
    TableParameters reading;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response add(@Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        Watchlist saved = save(null, uri, headers, body);
        return created(saved).entity(saved).build();
    }

    @POST
    @Consumes({TableRequests.CSV, TableRequests.XLSX, TableRequests.EXCEL, TableRequests.TSV, TableRequests.BYTES})
    public Response addTable(@Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        FromTable<Watchlist> saved = saveTable(null, uri, headers, body);
        return created(saved.value()).entity(withWarnings(saved)).build();
    }

    @PUT
    @Path("{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    public Watchlist replace(
            @PathParam("id") long id, @Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        return save(id, uri, headers, body);
    }

    @PUT
    @Path("{id}")
    @Consumes({TableRequests.CSV, TableRequests.XLSX, TableRequests.EXCEL, TableRequests.TSV, TableRequests.BYTES})
    public JsonReply replaceByTable(
            @PathParam("id") long id, @Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        return withWarnings(saveTable(id, uri, headers, body));
    }

    @GET
    public Watchlists list(@BeanParam Call call) {
        call.check();
        return new Watchlists(watchlists.list());
    }

    @GET
    @Path("{id}")
    public Watchlist get(@PathParam("id") long id, @BeanParam Call call) {
        call.check();
        return watchlists.get(id);
    }

    @DELETE
    @Path("{id}")
    public Watchlist delete(@PathParam("id") long id, @BeanParam Call call) {
        call.check();
        return watchlists.delete(id);
    }

    @GET
    @Path("{id}/portfolio")
    @Produces({MediaType.APPLICATION_JSON, TableRequests.CSV, TableRequests.XLSX})
    public Response assess(@PathParam("id") long id, @Context UriInfo uri, @Context HttpHeaders headers) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "methodology", "asOf", "withQualifications", "format", "lang");
        ReplyChoice reply = ReplyChoice.of(query, headers);
        String methodology = query.get("methodology").text();
        LocalDate asOf = query.get("asOf").date();
        boolean qualified = query.get("withQualifications").flag(false);
        in.check();
        Portfolio found = watchlists.assess(id, methodology, asOf);
        Portfolio portfolio = qualified ? portfolios.qualify(found) : found;
        return reply.of(() -> portfolio, () -> PortfolioSheets.of(portfolio, List.of()));
    }

    @GET
    @Path("{id}/changes")
    public ChangeFeed changes(@PathParam("id") long id, @Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "after", "limit");
        String after = query.get("after").text();
        int limit = Queries.limit(query);
        in.check();
        return watchlists.changes(id, after, limit);
    }

    private Watchlist save(@Nullable Long id, UriInfo uri, HttpHeaders headers, InputStream body) {
        RequestReader in = new RequestReader();
        in.query(uri);
        Field sent = in.json(body, MOST_BYTES).allow("name", "positions");
        String name = sent.get("name").requiredText();
        List<Position> positions = sent.get("positions").required().list(Positions::read);
        in.check();
        return watchlists.save(id, name, positions, headers.getHeaderString(Queries.IDEMPOTENCY_KEY));
    }

    private FromTable<Watchlist> saveTable(@Nullable Long id, UriInfo uri, HttpHeaders headers, InputStream body) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, TableParameters.after("name"));
        String name = query.get("name").requiredText();
        ReadOptions options = in.checkWith(() -> reading.options(query, headers));
        return tables.save(
                id, name, TableRequests.body(body), options, headers.getHeaderString(Queries.IDEMPOTENCY_KEY));
    }

    private static Response.ResponseBuilder created(Watchlist saved) {
        return Response.created(URI.create("watchlists/" + saved.id()));
    }

    private static JsonReply withWarnings(FromTable<Watchlist> saved) {
        return new JsonReply(out -> out.objects("warnings", saved.warnings(), RemarkJson::remark)
                .view("rowAccount", saved.rowAccount())
                .fields(saved.value()));
    }
}
