package org.esgrating.web.api.edition;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.esgrating.register.edition.EditionService;
import org.esgrating.register.edition.ReleasedEdition;
import org.esgrating.web.api.access.NeedsAccount;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.request.DefinitionFile;
import org.esgrating.web.request.Queries;

/** The released editions of a scorecard. */
@Path("methodologies")
@NeedsAccount
@ApplicationScoped
public class EditionResource {

    @Inject
    EditionService editions;

    @GET
    @Path("{id}/editions")
    @Produces(MediaType.APPLICATION_JSON)
    public JsonReply list(@PathParam("id") String id, @Context UriInfo uri) {
        Queries.none(uri);
        List<ReleasedEdition> all = editions.released(id);
        return new JsonReply(out -> out.objects("editions", all, EditionJson::released));
    }

    @GET
    @Path("{id}/editions/{name}/definition")
    public Response definition(@PathParam("id") String id, @PathParam("name") String name, @Context UriInfo uri) {
        Queries.none(uri);
        return DefinitionFile.reply(id, name, editions.definition(id, name));
    }
}
