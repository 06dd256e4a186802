package org.esgrating.web.api.event;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import org.esgrating.register.event.EventFeed;
import org.esgrating.register.event.EventService;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;

/** The journal. */
@Path("events")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class EventResource {

    @Inject
    EventService events;

    @GET
    public EventFeed feed(@Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "after", "afterHash", "limit", "type", "entity");
        Long after = query.get("after").whole(0, Long.MAX_VALUE);
        String afterHash = query.get("afterHash").text();
        int limit = Queries.limit(query);
        String type = query.get("type").text();
        Long entity = query.get("entity").whole(1, Long.MAX_VALUE);
        in.check();
        return events.feed(after == null ? 0 : after, afterHash, limit, type, entity);
    }
}
