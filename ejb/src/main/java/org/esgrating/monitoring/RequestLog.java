package org.esgrating.monitoring;

import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.logging.Logger;
import org.esgrating.access.Account;
import org.esgrating.access.HttpSignIn;
import org.esgrating.request.RequestIds;
import org.esgrating.scoring.UserText;

/** The outermost filter of both web modules. It gives a request its id, counts it, and logs it if it went badly.
 * It also keeps the count that a stopping node waits on. */
public class RequestLog extends HttpFilter {

    private static final Logger LOG = Logger.getLogger(RequestLog.class.getName());
    private static final boolean LOGS_ALL = "all".equalsIgnoreCase(System.getenv("ESG_LOG_REQUESTS"));

    @Inject
    transient RequestMetrics metrics;

    @Override
    public void init() {
        Drain.OF_NODE.offer(true);
    }

    @Override
    public void destroy() {
        Drain.OF_NODE.offer(false);
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String id = RequestIds.of(request);
        response.setHeader(RequestIds.HEADER, id);
        long start = System.nanoTime();
        int status = HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
        try {
            if (Drain.OF_NODE.enter()) {
                chain.doFilter(request, response);
            } else {
                response.setHeader("Retry-After", "1");
                response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            }
            status = response.getStatus();
        } finally {
            Drain.OF_NODE.leave();
            Duration taken = Duration.ofNanos(System.nanoTime() - start);
            RequestResult outcome = RequestResult.of(request, status);
            metrics.count(Channel.of(request.getRequestURI()), outcome, taken);
            if (LOGS_ALL || outcome != RequestResult.ANSWERED) {
                LOG.info(line(id, request, outcome, status, taken));
            }
        }
    }

    // The query is left out: it may hold a borrower's identifier.
    private static String line(
            String id, HttpServletRequest request, RequestResult outcome, int status, Duration taken) {
        return "Request %s %s: %s %d in %d ms, by %s from %s"
                .formatted(
                        id,
                        outcome.word(),
                        UserText.excerpt(request.getMethod() + " " + request.getRequestURI()),
                        status,
                        taken.toMillis(),
                        HttpSignIn.accountOf(request).map(Account::name).orElse("nobody"),
                        HttpSignIn.client(request));
    }
}
