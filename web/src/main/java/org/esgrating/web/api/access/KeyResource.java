package org.esgrating.web.api.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.esgrating.access.ApiKey;
import org.esgrating.access.ApiKeyService;

/** An account's API keys. */
@Path("users/{id}/keys")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class KeyResource {

    record ApiKeys(List<ApiKey> keys) {}

    @Inject
    ApiKeyService keys;

    @POST
    public Response issue(@PathParam("id") long id, @BeanParam Call call, InputStream body) {
        Optional<String> label =
                call.read(body, json -> Optional.ofNullable(json.get("label").text()), "label");
        return Response.status(Response.Status.CREATED)
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .entity(keys.issue(id, label.orElse(null), call.key))
                .build();
    }

    @GET
    public ApiKeys list(@PathParam("id") long id, @BeanParam Call call) {
        call.check();
        return new ApiKeys(keys.list(id));
    }

    @DELETE
    @Path("{keyId}")
    public ApiKey revoke(@PathParam("id") long id, @PathParam("keyId") long keyId, @BeanParam Call call) {
        call.check();
        return keys.revoke(id, keyId, call.key);
    }
}
