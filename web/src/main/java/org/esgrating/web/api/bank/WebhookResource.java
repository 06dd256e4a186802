package org.esgrating.web.api.bank;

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
import java.util.List;
import org.esgrating.register.webhook.Webhook;
import org.esgrating.register.webhook.WebhookRequest;
import org.esgrating.register.webhook.WebhookService;
import org.esgrating.request.Bodies;
import org.esgrating.web.api.access.Call;
import org.esgrating.web.api.table.TableRequests;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;

/** The caller's webhooks. */
@Path("webhooks")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class WebhookResource {
    record Webhooks(List<Webhook> webhooks) {}

    @Inject
    WebhookService webhooks;

    @POST
    public Response add(@Context UriInfo uri, @Context HttpHeaders headers, InputStream body) {
        RequestReader in = new RequestReader();
        in.query(uri);
        Field sent = in.json(body, Bodies.SMALL).allow("url", "watchlist", "after", "lang");
        WebhookRequest request = new WebhookRequest(
                sent.get("url").requiredText(),
                sent.get("watchlist").whole(1, Long.MAX_VALUE),
                sent.get("after").text(),
                TableRequests.language(sent, headers));
        in.check();
        return Response.status(Response.Status.CREATED)
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .entity(webhooks.add(request, headers.getHeaderString(Queries.IDEMPOTENCY_KEY)))
                .build();
    }

    @GET
    public Webhooks list(@BeanParam Call call) {
        call.check();
        return new Webhooks(webhooks.list());
    }

    @POST
    @Path("{id}/resume")
    public Webhook resume(@PathParam("id") long id, @BeanParam Call call) {
        call.check();
        return webhooks.resume(id);
    }

    @DELETE
    @Path("{id}")
    public Webhook delete(@PathParam("id") long id, @BeanParam Call call) {
        call.check();
        return webhooks.delete(id);
    }
}
