package org.esgrating.request;

import jakarta.servlet.http.HttpServletRequest;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** The id that ties a reply to the lines that its request left in the log. */
public final class RequestIds {

    /** The header of a reply, and of a request whose sender wants its own id used. */
    public static final String HEADER = "X-Request-Id";

    private static final Pattern SAFE_TO_LOG = Pattern.compile("[A-Za-z0-9._-]{1,64}");

    private RequestIds() {}

    /** The same for every call in one request. */
    public static String of(HttpServletRequest request) {
        if (request.getAttribute(HEADER) instanceof String chosen) {
            return chosen;
        }
        String given = request.getHeader(HEADER);
        String id = given != null && SAFE_TO_LOG.matcher(given).matches() ? given : next();
        request.setAttribute(HEADER, id);
        return id;
    }

    /** For work that goes on after its request has been answered. */
    public static String next() {
        return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }
}
