package org.esgrating.web.api.report;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.esgrating.register.report.PublicReportService;
import org.esgrating.register.report.RatingReportService;
import org.esgrating.web.request.Queries;

/** The report on a rating, as an action left it. */
@Path("actions")
@ApplicationScoped
public class RatingReportResource {

    @Inject
    RatingReportService reports;

    @Inject
    PublicReportService summaries;

    @GET
    @Path("{id}/public-report")
    @Produces(PdfReply.MEDIA_TYPE)
    public Response publicReport(@PathParam("id") long id, @Context UriInfo uri, @Context HttpHeaders headers) {
        Queries.none(uri);
        return PdfReply.of(headers, "rating-" + id + "-public", language -> summaries.ofAction(id, language));
    }

    @GET
    @Path("{id}/report")
    @Produces(PdfReply.MEDIA_TYPE)
    public Response report(@PathParam("id") long id, @Context UriInfo uri, @Context HttpHeaders headers) {
        Queries.none(uri);
        return PdfReply.of(headers, "rating-" + id, language -> reports.ofAction(id, language));
    }
}
