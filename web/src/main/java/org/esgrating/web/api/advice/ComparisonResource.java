package org.esgrating.web.api.advice;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.Objects;
import org.esgrating.register.comparison.ComparisonService;
import org.esgrating.register.comparison.RatingComparison;
import org.esgrating.web.api.reply.JsonReply;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.RequestReader;

/** Two stored ratings, compared. */
@Path("comparison")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class ComparisonResource {

    @Inject
    ComparisonService comparisons;

    @GET
    public JsonReply compare(@Context UriInfo uri) {
        RequestReader in = new RequestReader();
        Field query = in.query(uri, "before", "after");
        Long before = query.get("before").required().whole(1, Long.MAX_VALUE);
        Long after = query.get("after").required().whole(1, Long.MAX_VALUE);
        in.check();
        RatingComparison found = comparisons.compare(Objects.requireNonNull(before), Objects.requireNonNull(after));
        return new JsonReply(out -> {
            out.view("beforeAction", found.before())
                    .view("afterAction", found.after())
                    .view("causes", found.causes());
            ComparisonJson.comparison(out, found.comparison());
        });
    }
}
