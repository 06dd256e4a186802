package org.esgrating.web.api.report;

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
import org.esgrating.report.ReportService;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.RequestReader;
import org.esgrating.web.request.ScoreRequests;

/** The report on a trial score. */
@Path("methodologies")
@ApplicationScoped
public class TrialReportResource {

    @Inject
    ReportService reports;

    @POST
    @Path("{id}/report")
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(PdfReply.MEDIA_TYPE)
    public Response report(
            @PathParam("id") String id, @Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        RequestReader in = new RequestReader();
        in.query(uri);
        Field sent = in.json(body, Bodies.SMALL);
        ScoreRequest request = ScoreRequests.read(sent, "name");
        String name = sent.get("name").text();
        return PdfReply.of(
                headers, "trial-score", language -> in.checkWith(() -> reports.trial(id, request, name, language)));
    }
}
