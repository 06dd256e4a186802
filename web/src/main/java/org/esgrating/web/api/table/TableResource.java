package org.esgrating.web.api.table;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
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
import java.time.LocalDate;
import java.util.List;
import org.esgrating.methodology.Catalog;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.table.rank.TableRankingService;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.TablePreview;
import org.esgrating.table.score.ResultSheet;
import org.esgrating.table.score.ScoredTable;
import org.esgrating.table.score.TableRequest;
import org.esgrating.table.score.TableScoringService;
import org.esgrating.table.template.Shape;
import org.esgrating.table.template.Template;
import org.esgrating.table.template.TemplateService;
import org.esgrating.table.write.TableFormat;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.RequestReader;

/** Tables of subjects on the score route, and the templates that they start from. */
@Path("methodologies")
@ApplicationScoped
public class TableResource {
    @Inject
    TableParameters reading;

    @Inject
    TableScoringService scoring;

    @Inject
    TemplateService templates;

    @Inject
    TableRankingService rankings;

    @Inject
    Catalog catalog;

    @POST
    @Path("{id}/score")
    @Consumes({TableRequests.CSV, TableRequests.XLSX, TableRequests.EXCEL, TableRequests.TSV, TableRequests.BYTES})
    @Produces({MediaType.APPLICATION_JSON, TableRequests.CSV, TableRequests.XLSX})
    public Response scoreTable(
            @PathParam("id") String id, @Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, TableParameters.after("profile", "asOf", "trace", "format", "lang"));
        TableFormat format = TableRequests.format(query, headers);
        Language language = TableRequests.language(query, headers);
        String profile = query.get("profile").text();
        LocalDate asOf = query.get("asOf").date();
        boolean withTrace = query.get("trace").flag(false) && format == null;
        ReadOptions options = in.checkWith(() -> reading.options(query, headers));
        ScoredTable table =
                scoring.score(id, TableRequests.body(body), new TableRequest(profile, asOf, withTrace, options));
        if (format != null) {
            return FileReply.of(id + "-results", format, language, out -> {
                try (table) {
                    ResultSheet.write(table, format, language, out);
                }
            });
        }
        return Response.ok(new JsonReply(out -> {
                    try (table) {
                        ScoredTableJson.write(out, table);
                    }
                }))
                .build();
    }

    @POST
    @Path("{id}/preview")
    @Consumes({TableRequests.CSV, TableRequests.XLSX, TableRequests.EXCEL, TableRequests.TSV, TableRequests.BYTES})
    @Produces(MediaType.APPLICATION_JSON)
    public TablePreview preview(
            @PathParam("id") String id, @Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, TableParameters.after("asOf"));
        LocalDate asOf = query.get("asOf").date();
        ReadOptions options = in.checkWith(() -> reading.options(query, headers));
        return catalog.service(id).about().kind() != About.Kind.SCORECARD
                ? rankings.preview(id, TableRequests.body(body), options)
                : scoring.preview(id, TableRequests.body(body), options, asOf);
    }

    @GET
    @Path("{id}/template")
    public Response template(@PathParam("id") String id, @Context UriInfo uri, @Context HttpHeaders headers) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "profile", "shape", "lang");
        String profile = query.get("profile").text();
        Shape shape = query.get("shape").choice(List.of(Shape.values()), Shape::id);
        Language language = TableRequests.language(query, headers);
        Template template = in.checkWith(() -> templates.template(id, profile, shape));
        return FileReply.of(
                template.name() + "-" + language.tag(),
                TableFormat.XLSX,
                language,
                out -> template.write(out, language));
    }
}
