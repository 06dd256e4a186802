package org.esgrating.web.api.table;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Provider;
import java.util.regex.Pattern;

/**
 * Settles the types that routes do not list. A body with no type is JSON, since on a route that also takes tables
 * JAX-RS would pick either method. Any spreadsheet's type is as good as another, since the content decides.
 */
@Provider
@PreMatching
public class UntypedBodyFilter implements ContainerRequestFilter {

    private static final Pattern SPREADSHEET = Pattern.compile(
            "(?i)application/(vnd\\.ms-excel\\.|vnd\\.oasis\\.opendocument\\.spreadsheet|vnd\\.openxmlformats-officedocument\\.spreadsheetml\\.template)");

    @Override
    public void filter(ContainerRequestContext request) {
        String type = request.getHeaderString(HttpHeaders.CONTENT_TYPE);
        if (request.getMethod().equals(HttpMethod.POST) && type == null) {
            request.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON);
        } else if (type != null && SPREADSHEET.matcher(type).lookingAt()) {
            request.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, TableRequests.XLSX);
        }
    }
}
