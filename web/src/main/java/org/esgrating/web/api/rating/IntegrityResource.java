package org.esgrating.web.api.rating;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import org.esgrating.register.action.IntegrityReport;
import org.esgrating.register.action.IntegrityService;
import org.esgrating.web.api.reply.JsonReply;

/** The check of the hash chain and of every stored result. */
@Path("integrity")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class IntegrityResource {

    @Inject
    IntegrityService integrity;

    @GET
    public JsonReply check(@Context UriInfo uri) {
        Queries.none(uri);
        IntegrityReport report = integrity.check();
        return new JsonReply(out -> out.put("intact", report.intact())
                .put("actions", report.actions())
                .put("recomputed", report.recomputed())
                .put("headHash", report.headHash())
                .put("breachCount", report.breachCount())
                .objects(
                        "breaches",
                        report.breaches(),
                        (each, breach) -> each.constant("kind", breach.kind())
                                .put("message", breach.kind().label())
                                .put("actionId", breach.actionId())
                                .put("entity", breach.entityId())
                                .put("methodology", breach.methodology())));
    }
}
