package org.esgrating.web.api.ranking;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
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
import org.esgrating.request.Bodies;
import org.esgrating.table.rank.CohortOptions;
import org.esgrating.web.api.table.ReplyChoice;
import org.esgrating.web.api.table.TableParameters;
import org.esgrating.web.api.table.TableRequests;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.RequestReader;

/** Trial rankings. Nothing is stored. */
@Path("methodologies")
@ApplicationScoped
@Produces({MediaType.APPLICATION_JSON, TableRequests.CSV, TableRequests.XLSX})
public class RankResource {
    @Inject
    TableParameters reading;

    @Inject
    RankingDoors doors;

    @POST
    @Path("{id}/rank")
    @Consumes(MediaType.APPLICATION_JSON)
    public Response rank(
            @PathParam("id") String id, @Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        RankingDoor door = doors.of(id);
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "trace", "format", "lang");
        ReplyChoice reply = ReplyChoice.of(query, headers);
        boolean withTrace = query.get("trace").flag(true) && reply.isJson();
        return door.rank(in, in.json(body, Bodies.LARGE), withTrace, reply);
    }

    @POST
    @Path("{id}/rank")
    @Consumes({TableRequests.CSV, TableRequests.XLSX, TableRequests.EXCEL, TableRequests.TSV, TableRequests.BYTES})
    public Response rankTable(
            @PathParam("id") String id, @Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        RankingDoor door = doors.of(id);
        RequestReader in = new RequestReader();
        Field query = in.query(uri, TableParameters.after(door.tableParameter(), "trace", "format", "lang"));
        ReplyChoice reply = ReplyChoice.of(query, headers);
        boolean withTrace = query.get("trace").flag(false) && reply.isJson();
        CohortOptions options = in.checkWith(() -> reading.cohort(query, headers));
        return door.rankTable(TableRequests.body(body), options, withTrace, reply);
    }
}
