package org.esgrating.web.api.reply;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.Optional;
import org.esgrating.request.Failures;
import org.esgrating.scoring.Refusal;

/** Turns whatever a route throws into a reply that {@link ReplyFilter} finishes. */
@Provider
public class ProblemMapper implements ExceptionMapper<Throwable> {

    /** A defect. The filter logs it, since it knows the request. */
    record Unexpected(Throwable failure) {}

    @Override
    public Response toResponse(Throwable failure) {
        Optional<Refusal> refusal = Failures.refusal(failure);
        if (refusal.isPresent()) {
            return Problem.of(refusal.get()).response();
        }
        if (failure instanceof WebApplicationException routing
                && routing.getResponse().getStatus() < 500) {
            return routing.getResponse();
        }
        return Response.serverError().entity(new Unexpected(failure)).build();
    }
}
