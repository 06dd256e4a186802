package org.esgrating.web.api.reply;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.esgrating.request.Failures;
import org.esgrating.request.RequestIds;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.UserText;

/** Finishes every reply: writes its view as JSON in the caller's language, and gives every error its problem details. */
@Provider
public class ReplyFilter implements ContainerResponseFilter {

    private static final Logger LOG = Logger.getLogger(ReplyFilter.class.getName());

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext reply) {
        String requestId = String.valueOf(request.getProperty(RequestIds.HEADER));
        reply.getHeaders().putSingle("X-Content-Type-Options", "nosniff");
        if (reply.getEntity() instanceof ProblemMapper.Unexpected unexpected) {
            String route = request.getMethod() + " "
                    + request.getUriInfo().getRequestUri().getRawPath();
            LOG.log(
                    Level.SEVERE,
                    unexpected.failure(),
                    () -> "Request " + requestId + " failed: " + UserText.excerpt(route));
            reply.setEntity(new Problem(reply.getStatus(), List.of(Failures.unexpected(requestId))));
        } else if (reply.getStatus() >= 400 && !reply.hasEntity()) {
            reply.setEntity(new Problem(reply.getStatus(), List.of(RoutingFaults.of(request, reply))));
        }
        if (reply.getEntity() instanceof Problem problem) {
            stream(request, reply, Problem.MEDIA_TYPE, out -> problem.write(out, requestId));
        } else if (reply.getEntity() instanceof JsonReply json) {
            stream(request, reply, MediaType.APPLICATION_JSON, json.fields());
        } else if (reply.getEntity() instanceof Record view) {
            stream(request, reply, MediaType.APPLICATION_JSON, out -> out.fields(view));
        }
    }

    private static void stream(
            ContainerRequestContext request, ContainerResponseContext reply, String type, Consumer<JsonOut> fields) {
        Language language = Language.preferredBy(request.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE));
        reply.setEntity((StreamingOutput) stream -> JsonOut.write(stream, language, fields));
        reply.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, MediaType.valueOf(type));
        reply.getHeaders().putSingle(HttpHeaders.CONTENT_LANGUAGE, language.tag());
        reply.getHeaders().add(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE);
    }
}
