package org.esgrating.web.api.publication;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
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
import java.util.List;
import org.esgrating.register.ranking.PublishedRankingService;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.table.ExportService;
import org.esgrating.register.table.RankingTableService;
import org.esgrating.request.Bodies;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.rank.CohortOptions;
import org.esgrating.view.Doc;
import org.esgrating.view.OmitNull;
import org.esgrating.web.api.access.PublicRead;
import org.esgrating.web.api.ranking.RankingDoor;
import org.esgrating.web.api.ranking.RankingDoors;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.api.table.ReplyChoice;
import org.esgrating.web.api.table.TableParameters;
import org.esgrating.web.api.table.TableRequests;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;
import org.jspecify.annotations.Nullable;

/** The rankings by methodology and year. */
@Path("rankings")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class PublishedRankingResource {

    record StoredRankings(
            List<Ranking> rankings,

            @Doc("In the list of proposals.") @OmitNull @Nullable
            Long total) {}

    @Inject
    TableParameters reading;

    @Inject
    PublishedRankingService published;

    @Inject
    RankingDoors doors;

    @Inject
    RankingTableService tables;

    @Inject
    ExportService exports;

    @GET
    @PublicRead
    public StoredRankings list(@Context UriInfo uri) {
        Queries.none(uri);
        return new StoredRankings(published.list(), null);
    }

    @GET
    @Path("{methodology}/{year}")
    @Produces({MediaType.APPLICATION_JSON, TableRequests.CSV, TableRequests.XLSX})
    @PublicRead
    public Response get(
            @PathParam("methodology") String methodology,
            @PathParam("year") int year,
            @Context UriInfo uri,
            @Context HttpHeaders headers) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "offset", "limit", "format", "lang");
        return ReplyChoice.of(query, headers)
                .of(
                        () -> in.checkWith(
                                () -> published.get(methodology, year, Queries.offset(query), Queries.limit(query))),
                        () -> in.checkWith(() -> exports.publishedRanking(methodology, year)));
    }

    @POST
    @Path("{methodology}/{year}/proposals")
    @Consumes(MediaType.APPLICATION_JSON)
    public Response propose(
            @PathParam("methodology") String methodology,
            @PathParam("year") int year,
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key,
            @Context UriInfo uri,
            InputStream body) {
        RankingDoor door = doors.of(methodology);
        RequestReader in = new RequestReader();
        in.query(uri);
        return created(door.propose(in, in.json(body, Bodies.LARGE), year, key));
    }

    @POST
    @Path("{methodology}/{year}/proposals")
    @Consumes({TableRequests.CSV, TableRequests.XLSX, TableRequests.EXCEL, TableRequests.TSV, TableRequests.BYTES})
    public Response proposeTable(
            @PathParam("methodology") String methodology,
            @PathParam("year") int year,
            @Context UriInfo uri,
            @Context HttpHeaders headers,
            InputStream body) {
        RankingDoor door = doors.of(methodology);
        RequestReader in = new RequestReader();
        Field query = in.query(uri, TableParameters.after(door.tableParameter(), "reason"));
        String reason = query.get("reason").text();
        String key = headers.getHeaderString(Queries.IDEMPOTENCY_KEY);
        CohortOptions options = in.checkWith(() -> reading.cohort(query, headers));
        FromTable<Ranking> made = tables.propose(methodology, year, TableRequests.body(body), options, reason, key);
        return Response.fromResponse(created(made.value()))
                .entity(new JsonReply(out -> out.fields(made.value()).view("rowAccount", made.rowAccount())))
                .build();
    }

    private static Response created(Ranking made) {
        return Response.created(URI.create("ranking-proposals/" + made.id()))
                .entity(made)
                .build();
    }
}
