package org.esgrating.web.api.rating;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.worklist.Review;
import org.esgrating.register.worklist.ReviewService;
import org.esgrating.request.Bodies;
import org.esgrating.web.request.Field;
import org.esgrating.web.request.Queries;
import org.esgrating.web.request.RequestReader;
import org.jspecify.annotations.Nullable;

/** The committee's reviews of a methodology. */
@Path("methodologies/{id}/reviews")
@ApplicationScoped
@Produces(MediaType.APPLICATION_JSON)
public class ReviewResource {

    record MethodologyReviews(List<Review> reviews) {}

    @Inject
    ReviewService reviews;

    @GET
    public MethodologyReviews list(@PathParam("id") String methodology, @Context UriInfo uri) {
        Queries.none(uri);
        return new MethodologyReviews(reviews.reviews(methodology));
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    public Response add(
            @PathParam("id") String methodology,
            @HeaderParam(Queries.IDEMPOTENCY_KEY) @Nullable String key,
            @Context UriInfo uri,
            InputStream body) {
        RequestReader in = new RequestReader();
        in.query(uri);
        Field sent = in.json(body, Bodies.SMALL).allow("date", "conclusion");
        LocalDate date = sent.get("date").date();
        String conclusion = sent.get("conclusion").requiredText();
        in.check();
        Review review = reviews.recordReview(methodology, date, conclusion, key);
        return Response.status(Response.Status.CREATED).entity(review).build();
    }
}
