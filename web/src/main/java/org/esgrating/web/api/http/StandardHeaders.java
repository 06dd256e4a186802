package org.esgrating.web.api.http;

import jakarta.annotation.Priority;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.esgrating.http.BearerChallenge;
import org.esgrating.http.ContentCodings;
import org.esgrating.web.api.reply.Problem;

/** What RFC 9110 and RFC 6750 ask of a refusal, and JAX-RS leaves out. */
@Provider
// A reply meets the higher number first, and ReplyFilter words a 405 from its Allow.
@Priority(Priorities.USER + 1)
public class StandardHeaders implements ContainerRequestFilter, ContainerResponseFilter {

    @Override
    public void filter(ContainerRequestContext request) {
        ContentCodings.unsupported(request.getHeaderString(ContentCodings.HEADER))
                .ifPresent(fault -> request.abortWith(Response.fromResponse(new Problem(415, List.of(fault)).response())
                        .header(HttpHeaders.ACCEPT_ENCODING, "gzip")
                        .build()));
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext reply) {
        if (reply.getHeaders().containsKey(HttpHeaders.ALLOW)) {
            Set<String> methods = new TreeSet<>();
            reply.getAllowedMethods().forEach(method -> methods.add(method.strip()));
            if (methods.contains(HttpMethod.GET)) {
                methods.add(HttpMethod.HEAD);
            }
            reply.getHeaders().putSingle(HttpHeaders.ALLOW, String.join(", ", methods));
        }
        List<Object> challenges = reply.getHeaders().get(HttpHeaders.WWW_AUTHENTICATE);
        if (challenges != null) {
            String authorization = request.getHeaderString(HttpHeaders.AUTHORIZATION);
            challenges.replaceAll(challenge -> BearerChallenge.fitted(challenge.toString(), authorization));
        }
    }
}
