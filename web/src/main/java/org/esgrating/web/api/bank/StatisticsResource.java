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
import org.esgrating.web.api.entity.EntityRequests;
import org.esgrating.web.api.reply.JsonOut;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.api.request.Field;
import org.esgrating.web.api.request.RequestReader;

/** The distribution of grades, and the transition matrix. */
@Path("statistics/{methodology}")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class StatisticsResource {

    @Inject
    StatisticsService statistics;

    @GET
    @Path("distribution")
    public JsonReply distribution(@PathParam("methodology") String methodology, @Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "asOf", "kind");
        LocalDate asOf = query.get("asOf").date();
        EntityKind kind = EntityRequests.kind(query.get("kind"));
        in.check();
        Distribution found = statistics.distribution(methodology, asOf, kind);
        return new JsonReply(out -> out.put("methodology", found.methodology())
                .put("asOf", found.asOf())
                .objects(
                        "grades",
                        found.grades().entrySet(),
                        (each, grade) -> each.put("grade", grade.getKey())
                                .put("count", grade.getValue())
                                .put("share", found.share(grade.getValue())))
                .put("active", found.active())
                .put("suspended", found.suspended())
                .put("expired", found.expired())
                .put("withdrawn", found.withdrawn()));
    }

    @GET
    @Path("transitions")
    public JsonReply transitions(@PathParam("methodology") String methodology, @Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "from", "to", "kind");
        LocalDate from = query.get("from").required().date();
        LocalDate to = query.get("to").date();
        EntityKind kind = EntityRequests.kind(query.get("kind"));
        in.check();
        Transitions found = statistics.transitions(methodology, requireNonNull(from), to, kind);
        return new JsonReply(out -> out.put("methodology", found.methodology())
                .put("from", found.from())
                .put("to", found.to())
                .objects("rows", found.rows(), StatisticsResource::row));
    }

    private static void row(JsonOut out, Transitions.Row row) {
        out.put("grade", row.grade())
                .put("count", row.total())
                .objects(
                        "grades",
                        row.grades().entrySet(),
                        (each, grade) -> cell(each.put("grade", grade.getKey()), row, grade.getValue()))
                .object("suspended", each -> cell(each, row, row.suspended()))
                .object(
                        "withdrawn",
                        each -> each.put("count", row.withdrawn()).put("share", row.share(row.withdrawn())));
    }

    private static void cell(JsonOut out, Transitions.Row row, long count) {
        out.put("count", count)
                .put("share", row.share(count))
                .put("shareWithoutWithdrawn", row.shareWithoutWithdrawn(count));
    }
}
