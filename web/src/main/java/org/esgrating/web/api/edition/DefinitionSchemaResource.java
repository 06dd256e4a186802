package org.esgrating.web.api.edition;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import org.esgrating.web.request.Queries;

/** The JSON Schema of a scorecard's definition, for editors. */
@Path("definition-schema")
@ApplicationScoped
public class DefinitionSchemaResource {

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] schema(@Context UriInfo uri) throws IOException {
        Queries.none(uri);
        try (InputStream in = requireNonNull(
                DefinitionSchemaResource.class.getResourceAsStream("/examples/definitions/definition.schema.json"))) {
            return in.readAllBytes();
        }
    }
}
