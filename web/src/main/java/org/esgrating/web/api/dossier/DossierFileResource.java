package org.esgrating.web.api.dossier;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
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
import java.net.URI;
import org.esgrating.register.dossier.Dossier;
import org.esgrating.register.dossier.DossierFile;
import org.esgrating.register.dossier.DossierFileService;
import org.esgrating.register.dossier.DossierTableService;
import org.esgrating.register.dossier.FilledDossier;
import org.esgrating.register.dossier.NewFile;
import org.esgrating.register.dossier.ReceivedFile;
import org.esgrating.scoring.Language;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.template.Template;
import org.esgrating.table.write.TableFormat;
import org.esgrating.web.api.access.DossierCall;
import org.esgrating.web.api.access.TakesInvitation;
import org.esgrating.web.api.table.FileReply;
import org.esgrating.web.api.table.TableParameters;
import org.esgrating.web.api.table.TableRequests;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;

/** A dossier's documents and its template. A body is the file's bytes, whatever type it claims. */
@Path("dossiers/{id: [0-9]+}")
@TakesInvitation
@ApplicationScoped
public class DossierFileResource {
    @Inject
    DossierFileService files;

    @Inject
    DossierTableService tables;

    @Inject
    TableParameters reading;

    @POST
    @Path("files")
    @Produces(MediaType.APPLICATION_JSON)
    public Response attach(
            @BeanParam DossierCall call, @Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "name", "question", "document");
        NewFile file = new NewFile(
                query.get("name").text(),
                query.get("question").text(),
                query.get("document").text());
        in.check();
        files.admit(call.key(), file);
        try (ReceivedFile content = FileTransfers.receive(body, headers)) {
            DossierFile kept = files.attach(call.key(), file, content);
            return Response.created(URI.create("dossiers/" + call.key().id() + "/files/" + kept.id()))
                    .entity(kept)
                    .build();
        }
    }

    @GET
    @Path("files/{fileId}")
    public Response download(@BeanParam DossierCall call, @PathParam("fileId") long id, @Context UriInfo uri) {
        Queries.none(uri);
        return FileTransfers.reply(files.download(call.key(), id), MediaType.APPLICATION_OCTET_STREAM);
    }

    @DELETE
    @Path("files/{fileId}")
    @Produces(MediaType.APPLICATION_JSON)
    public Dossier remove(@BeanParam DossierCall call, @PathParam("fileId") long id, @Context UriInfo uri) {
        Queries.none(uri);
        return files.remove(call.key(), id);
    }

    @GET
    @Path("template")
    public Response template(@BeanParam DossierCall call, @Context UriInfo uri, @Context HttpHeaders headers) {
        RequestReader in = new RequestReader();
        Language language = TableRequests.language(in.query(uri, "lang"), headers);
        in.check();
        Template template = tables.template(call.key());
        return FileReply.of(
                template.name() + "-" + language.tag(),
                TableFormat.XLSX,
                language,
                out -> template.write(out, language));
    }

    @POST
    @Path("template")
    @Produces(MediaType.APPLICATION_JSON)
    public FilledDossier fill(
            @BeanParam DossierCall call, @Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, TableParameters.after());
        ReadOptions options = in.checkWith(() -> reading.options(query, headers));
        try (ReceivedFile content = FileTransfers.receive(body, headers)) {
            return tables.fill(call.key(), content, options);
        }
    }
}
