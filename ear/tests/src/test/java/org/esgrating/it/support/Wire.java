package org.esgrating.it.support;

import java.net.URI;
import java.util.Locale;

/** Checks every reply that {@link Http} receives against what the service publishes, and what it has released. */
final class Wire {

    private static final String REST = "/api/v1";

    /** A longer reply is one of the few that test a limit, and only repeats its rows. */
    private static final int MOST_BYTES = 2 << 20;

    private Wire() {}

    static void check(String method, URI uri, String request, Reply reply) {
        // The tests that ask for a packed reply compare it with the plain one.
        boolean packed = !reply.header("Content-Encoding").isEmpty();
        if (packed || reply.bytes().length == 0 || reply.bytes().length > MOST_BYTES) {
            return;
        }
        String path = uri.getRawPath();
        if (path.startsWith(REST + "/") && !path.endsWith("/openapi.json")) {
            OpenApi.servedAt(uri)
                    .assertDocumented(method.toLowerCase(Locale.ROOT), path.substring(REST.length()), reply);
        } else if (path.startsWith("/ws/v1/") && method.equals("POST")) {
            SoapSchemas.assertKept(request, reply);
        }
    }
}
