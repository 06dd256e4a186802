package org.esgrating.web.api.http;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.web.api.reply.Problem;

/**
 * Lets the pages of the {@link AllowedOrigins} read REST replies. A preflight is answered here, as it never carries
 * credentials. Cookies are not allowed: a page that needs an account sends its key itself.
 */
public class CorsFilter extends HttpFilter {

    private static final String METHODS = "GET, HEAD, POST, PUT, PATCH, DELETE";
    private static final String REQUEST_HEADERS = "Accept, Accept-Language, Authorization, Cache-Control,"
            + " Content-Encoding, Content-Type, Idempotency-Key, If-Match, If-None-Match, X-Request-Id";
    private static final String REPLY_HEADERS =
            "Allow, Content-Disposition, ETag, Link, Location, Retry-After, WWW-Authenticate, X-Request-Id";
    private static final String SECONDS_TO_REMEMBER = "3600";

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        AllowedOrigins allowed = AllowedOrigins.current();
        String origin = request.getHeader("Origin");
        boolean admitted = origin != null && allowed.admits(origin);
        if (!allowed.origins().isEmpty()) {
            response.addHeader("Vary", "Origin");
        }
        if (admitted) {
            response.setHeader("Access-Control-Allow-Origin", origin);
            response.setHeader("Access-Control-Expose-Headers", REPLY_HEADERS);
        }
        if (origin == null || !isPreflight(request)) {
            chain.doFilter(request, response);
        } else if (admitted) {
            response.setStatus(HttpServletResponse.SC_NO_CONTENT);
            response.setHeader("Access-Control-Allow-Methods", METHODS);
            response.setHeader("Access-Control-Allow-Headers", REQUEST_HEADERS);
            response.setHeader("Access-Control-Max-Age", SECONDS_TO_REMEMBER);
        } else {
            Problem.of(notAllowed(origin)).send(request, response);
        }
    }

    private static boolean isPreflight(HttpServletRequest request) {
        return request.getMethod().equals("OPTIONS") && request.getHeader("Access-Control-Request-Method") != null;
    }

    private static Refusal notAllowed(String origin) {
        Text message = Text.of(
                "Страницам сайта %s не разрешено обращаться к сервису. Разрешённые сайты оператор перечисляет в ESG_ALLOWED_ORIGINS.",
                "The pages of %s may not call this service. Its operator lists the sites that may in ESG_ALLOWED_ORIGINS.",
                Text.quoted(origin));
        return new Refusal(Refusal.Kind.FORBIDDEN, "Origin", "forbidden", message);
    }
}
