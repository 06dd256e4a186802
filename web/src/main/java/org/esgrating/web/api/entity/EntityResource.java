package org.esgrating.web.api.entity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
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
import java.util.List;
import org.esgrating.register.entity.Entity;
import org.esgrating.register.entity.EntityDetails;
import org.esgrating.register.entity.EntityDraft;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.entity.EntitySearch;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.entity.ImportReport;
import org.esgrating.register.entity.ImportRow;
import org.esgrating.register.entity.Revision;
import org.esgrating.register.proposal.Slice;
import org.esgrating.register.ranking.Place;
import org.esgrating.register.ranking.PublishedRankingService;
import org.esgrating.register.table.EntityTableService;
import org.esgrating.request.Bodies;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.TablePreview;
import org.esgrating.view.Inline;
import org.esgrating.web.api.access.PublicRead;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.api.table.RemarkJson;
import org.esgrating.web.api.table.TableParameters;
import org.esgrating.web.api.table.TableRequests;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;
import org.jspecify.annotations.Nullable;

/** The companies, cities and regions of the register. */
@Path("entities")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class EntityResource {

    // What a reply adds to the fields that a user gives, so that an entity can be read, changed and sent back.
    private static final String[] READ_BACK = {
        "version", "id", "parentName", "rankings", "duplicateOf", "duplicates", "unconfirmed", "namesakes", "warnings"
    };

    record FoundEntities(List<Entity> entities, long total) {}

    record EntityWithPlaces(@Inline EntityDetails entity, List<Place> rankings) {}

    record EntityRevisions(List<Revision> revisions) {}

    @Inject
    TableParameters reading;

    @Inject
    EntityService entities;

    @Inject
    PublishedRankingService rankings;

    @Inject
    EntityTableService tables;

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response create(
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key, @Context UriInfo uri, InputStream body) {
        RequestReader in = new RequestReader();
        in.query(uri);
        EntityDraft draft = EntityRequests.draft(in.json(body, Bodies.SMALL));
        in.check();
        Entity made = entities.create(draft, key);
        return Response.created(URI.create("entities/" + made.id()))
                .entity(entities.details(made.id()))
                .build();
    }

    @GET
    @PublicRead
    public FoundEntities search(@Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, EntityRequests.withIdentifiers("q", "kind", "parent", "offset", "limit"));
        EntitySearch search = new EntitySearch(
                query.get("q").text(),
                EntityRequests.identifiers(query),
                EntityRequests.kind(query.get("kind")),
                query.get("parent").whole(1, Long.MAX_VALUE));
        int offset = Queries.offset(query);
        int limit = Queries.limit(query);
        Slice<Entity> found = in.checkWith(() -> entities.search(search, offset, limit));
        return new FoundEntities(found.items(), found.total());
    }

    @GET
    @Path("{id}")
    @PublicRead
    public EntityWithPlaces get(@PathParam("id") long id, @Context UriInfo uri) {
        Queries.none(uri);
        return new EntityWithPlaces(entities.details(id), rankings.places(id));
    }

    @PUT
    @Path("{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    public EntityDetails amend(
            @PathParam("id") long id,
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key,
            @Context UriInfo uri,
            InputStream body) {
        RequestReader in = new RequestReader();
        in.query(uri);
        Field sent = in.json(body, Bodies.SMALL);
        EntityDraft draft = EntityRequests.draft(sent, READ_BACK);
        Long version = sent.get("version").whole(1, Integer.MAX_VALUE);
        sent.get("id").whole(id, id);
        in.check();
        entities.amend(id, draft, version == null ? null : version.intValue(), key);
        return entities.details(id);
    }

    @GET
    @Path("{id}/revisions")
    public EntityRevisions revisions(@PathParam("id") long id, @Context UriInfo uri) {
        Queries.none(uri);
        return new EntityRevisions(entities.revisions(id));
    }

    @POST
    @Path("import")
    @Consumes(MediaType.APPLICATION_JSON)
    public Response importAll(
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key, @Context UriInfo uri, InputStream body) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "dryRun", "skipRegistered");
        boolean dryRun = query.get("dryRun").flag(false);
        boolean onlyNew = query.get("skipRegistered").flag(false);
        List<ImportRow> rows =
                in.json(body, Bodies.LARGE).allow("entities").get("entities").list(EntityRequests::row);
        in.check();
        ImportReport report = onlyNew ? entities.importNew(rows, dryRun, key) : entities.importAll(rows, dryRun, key);
        return Response.status(statusOf(report)).entity(report).build();
    }

    @POST
    @Path("import")
    @Consumes({TableRequests.CSV, TableRequests.XLSX, TableRequests.EXCEL, TableRequests.TSV, TableRequests.BYTES})
    public Response importTable(
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key,
            @Context UriInfo uri,
            @Context HttpHeaders headers,
            InputStream body) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, TableParameters.after("dryRun", "skipRegistered", "kind"));
        boolean dryRun = query.get("dryRun").flag(false);
        boolean onlyNew = query.get("skipRegistered").flag(false);
        EntityKind kind = EntityRequests.kind(query.get("kind"));
        ReadOptions options = in.checkWith(() -> reading.options(query, headers));
        FromTable<ImportReport> imported = onlyNew
                ? tables.importNew(TableRequests.body(body), options, kind, dryRun, key)
                : tables.importAll(TableRequests.body(body), options, kind, dryRun, key);
        return Response.status(statusOf(imported.value()))
                .entity(new JsonReply(out -> out.objects("warnings", imported.warnings(), RemarkJson::remark)
                        .view("rowAccount", imported.rowAccount())
                        .fields(imported.value())))
                .build();
    }

    @POST
    @Path("import/preview")
    @Consumes({TableRequests.CSV, TableRequests.XLSX, TableRequests.EXCEL, TableRequests.TSV, TableRequests.BYTES})
    public TablePreview previewTable(@Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, TableParameters.after());
        return tables.previewReading(TableRequests.body(body), in.checkWith(() -> reading.options(query, headers)));
    }

    private static Response.Status statusOf(ImportReport report) {
        return report.ids().isEmpty() ? Response.Status.OK : Response.Status.CREATED;
    }
}
