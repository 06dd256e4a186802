package org.esgrating.web.api.reply;

import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.esgrating.monitoring.Drain;
import org.esgrating.request.Failures;
import org.esgrating.request.RequestIds;
import org.esgrating.scoring.Fault;

/** Gives problem details in place of the error page when the server turns a REST request away before its route. */
public class ServerRefusals extends HttpFilter {

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String path
                && path.startsWith("/api/v1/")
                && request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer status) {
            Fault fault = status < 500
                    ? RoutingFaults.unreadable()
                    : status == HttpServletResponse.SC_SERVICE_UNAVAILABLE
                            ? Drain.STOPPING
                            : Failures.unexpected(RequestIds.of(request));
            new Problem(status, List.of(fault)).send(request, response);
        } else {
            chain.doFilter(request, response);
        }
    }
}
