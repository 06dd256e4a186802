package org.esgrating.web.api.dossier;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.esgrating.register.audit.AuditFileService;
import org.esgrating.scoring.Language;
import org.esgrating.web.api.table.TableRequests;
import org.esgrating.web.request.RequestReader;

/** The whole file of an action, for an auditor. */
@Path("actions")
@ApplicationScoped
public class AuditFileResource {
    @Inject
    AuditFileService archives;

    @GET
    @Path("{id}/archive")
    public Response archive(@PathParam("id") long id, @Context UriInfo uri, @Context HttpHeaders headers) {
        RequestReader in = new RequestReader();
        Language language = TableRequests.language(in.query(uri, "lang"), headers);
        in.check();
        return FileTransfers.reply(archives.of(id, language), "application/zip");
    }
}
