package org.esgrating.web.api.rating;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import org.esgrating.register.worklist.ReviewDue;
import org.esgrating.register.worklist.WorkList;
import org.esgrating.register.worklist.WorkListService;
import org.esgrating.web.api.reply.JsonOut;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.api.request.Field;
import org.esgrating.web.api.request.RequestReader;

/** The committee's list of work. */
@Path("work-list")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class WorkListResource {

    @Inject
    WorkListService service;

    @GET
    public JsonReply workList(@Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "offset", "limit");
        int offset = Queries.offset(query);
        int limit = Queries.limit(query);
        in.check();
        WorkList list = service.workList(offset, limit);
        return new JsonReply(out -> out.objects("proposals", list.proposals().items(), EvidenceJson::proposal)
                .view("rankings", list.rankings().items())
                .objects("expiring", list.expiring().items(), WorkListResource::item)
                .objects("watch", list.watch().items(), WorkListResource::item)
                .objects("overstated", list.overstated().items(), WorkListResource::item)
                .objects("methodologies", list.methodologies(), WorkListResource::due)
                .object(
                        "totals",
                        totals -> totals.put("proposals", list.proposals().total())
                                .put("rankings", list.rankings().total())
                                .put("expiring", list.expiring().total())
                                .put("watch", list.watch().total())
                                .put("overstated", list.overstated().total())));
    }

    private static void item(JsonOut out, WorkList.Item item) {
        out.fields(item.rating());
        out.put("entityName", item.subject().name());
    }

    private static void due(JsonOut out, ReviewDue due) {
        out.put("methodology", due.methodology())
                .put("lastReviewed", due.lastReviewed())
                .put("overdue", due.overdue())
                .objects(
                        "quarters",
                        due.quarters(),
                        (each, quarter) -> each.put("start", quarter.start()).put("deviations", quarter.deviations()));
    }
}
