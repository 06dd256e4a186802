package org.esgrating.web.api.rating;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import org.esgrating.register.edition.EditionProposal;
import org.esgrating.register.entity.EntityProposal;
import org.esgrating.register.proposal.Proposal;
import org.esgrating.register.ranking.Ranking;
import org.esgrating.register.worklist.ReviewDue;
import org.esgrating.register.worklist.WorkList;
import org.esgrating.register.worklist.WorkListService;
import org.esgrating.view.Doc;
import org.esgrating.view.SchemaName;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;

/** The committee's work list. */
@Path("work-list")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class WorkListResource {

    @SchemaName("WorkList")
    record Reply(
            @Doc("Pending rating actions, oldest first.") List<Proposal> proposals,
            List<Ranking> rankings,
            List<EditionProposal> editions,
            @Doc("Pending proposals about entities.") List<EntityProposal> entities,
            @Doc("Ratings that end within 60 days.") List<WorkList.Item> expiring,
            @Doc("Each unresolved ESG-W.") List<WorkList.Item> watch,

            @Doc("Each active rating whose grade overlooks a standing incident.")
            List<WorkList.Item> overstated,

            List<ReviewDue> methodologies,
            @Doc("The whole length of each long part.") Map<String, Long> totals) {}

    @Inject
    WorkListService service;

    @GET
    public Reply workList(@Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "offset", "limit");
        int offset = Queries.offset(query);
        int limit = Queries.limit(query);
        in.check();
        WorkList list = service.workList(offset, limit);
        return new Reply(
                list.proposals().items(),
                list.rankings().items(),
                list.editions().items(),
                list.entities().items(),
                list.expiring().items(),
                list.watch().items(),
                list.overstated().items(),
                list.methodologies(),
                list.totals());
    }
}
