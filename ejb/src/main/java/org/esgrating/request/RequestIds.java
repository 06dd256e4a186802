package org.esgrating.request;

import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;

/** The id that ties a reply to the lines that its request left in the log. */
public final class RequestIds {

    /** The reply's header, and the servlet attribute under which an outer filter may have chosen the id already. */
    public static final String HEADER = "X-Request-Id";

    private RequestIds() {}

    public static String next() {
        return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }
}
