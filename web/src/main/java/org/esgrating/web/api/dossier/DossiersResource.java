package org.esgrating.web.api.dossier;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import org.esgrating.register.dossier.Dossier;
import org.esgrating.register.dossier.DossierService;
import org.esgrating.register.dossier.DossierSummary;
import org.esgrating.register.dossier.DossierTableService;
import org.esgrating.register.dossier.NewDossier;
import org.esgrating.register.dossier.ReceivedFile;
import org.esgrating.register.dossier.Stage;
import org.esgrating.register.dossier.StartedDossiers;
import org.esgrating.register.dossier.TableStart;
import org.esgrating.register.proposal.Slice;
import org.esgrating.request.Bodies;
import org.esgrating.web.api.table.TableParameters;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;
import org.esgrating.web.request.ScoreRequests;
import org.jspecify.annotations.Nullable;

/** Starts and lists dossiers. An invitation's token has no way in here. */
@Path("dossiers")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class DossiersResource {
    record Dossiers(List<DossierSummary> dossiers, long total) {}

    @Inject
    DossierService dossiers;

    @Inject
    DossierTableService tables;

    @Inject
    TableParameters reading;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response create(
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key, @Context UriInfo uri, InputStream body) {
        RequestReader in = new RequestReader();
        in.query(uri);
        Field json = in.json(body, Bodies.SMALL)
                .allow("entity", "methodology", "profile", "carryOver", "answers", "reasons", "borrowed");
        NewDossier request = new NewDossier(
                json.get("entity").whole(1, Long.MAX_VALUE),
                json.get("methodology").text(),
                json.get("profile").text(),
                json.get("carryOver").flag(false),
                ScoreRequests.submission(json));
        in.check();
        Dossier made = dossiers.create(request, key);
        return Response.created(URI.create("dossiers/" + made.id()))
                .entity(made)
                .build();
    }

    @GET
    public Dossiers list(@Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "entity", "methodology", "stage", "offset", "limit");
        Long entityId = query.get("entity").whole(1, Long.MAX_VALUE);
        Stage stage = query.get("stage").choice(List.of(Stage.values()), Stage::id);
        String methodology = query.get("methodology").text();
        int offset = Queries.offset(query);
        int limit = Queries.limit(query);
        in.check();
        Slice<DossierSummary> found = dossiers.list(entityId, methodology, stage, offset, limit);
        return new Dossiers(found.items(), found.total());
    }

    @POST
    @Path("import")
    public StartedDossiers startFromTable(@Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        RequestReader in = new RequestReader();
        Field query =
                in.query(uri, TableParameters.after("methodology", "profile", "source", "dataDate", "addEntities"));
        TableStart request = in.checkWith(() -> new TableStart(
                query.get("methodology").text(),
                query.get("profile").text(),
                query.get("source").text(),
                query.get("dataDate").date(),
                query.get("addEntities").flag(false),
                reading.options(query, headers)));
        try (ReceivedFile file = FileTransfers.receive(body, headers)) {
            return tables.start(request, file);
        }
    }
}
