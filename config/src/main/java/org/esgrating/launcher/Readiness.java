package org.esgrating.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;

/** Waits for the application's own readiness check, since Payara reports "ready" after a failed deployment too. */
final class Readiness {

    private static final String CHECK_NAME = "\"esg-rating\"";
    private static final Duration LONGEST_START = Duration.ofMinutes(10);
    private static final Duration LONGEST_AFTER_DEPLOYMENT = Duration.ofSeconds(15);
    private static final int PAUSE_MILLIS = 200;
    private static final int REPLY_MILLIS = 30_000;

    private final Endpoint endpoint;
    private final ServerLog log;

    Readiness(Endpoint endpoint, ServerLog log) {
        this.endpoint = endpoint;
        this.log = log;
    }

    /** Says whether the application became ready. */
    boolean await(MicroServer server) throws IOException, InterruptedException {
        return poll(server, LONGEST_START, () -> log.showsDeploymentOver() || log.showsRefusalToStart())
                && !log.showsRefusalToStart()
                && poll(server, LONGEST_AFTER_DEPLOYMENT, this::applicationIsUp);
    }

    private interface Condition {
        boolean holds() throws IOException;
    }

    private static boolean poll(MicroServer server, Duration limit, Condition condition)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        while (server.isAlive() && System.nanoTime() - start < limit.toNanos()) {
            if (condition.holds()) {
                return true;
            }
            Thread.sleep(PAUSE_MILLIS);
        }
        return false;
    }

    private boolean applicationIsUp() {
        try {
            HttpURLConnection connection = (HttpURLConnection)
                    URI.create(endpoint.url() + "/health/ready").toURL().openConnection(Proxy.NO_PROXY);
            connection.setConnectTimeout(REPLY_MILLIS);
            connection.setReadTimeout(REPLY_MILLIS);
            // An error status throws here.
            try (InputStream body = connection.getInputStream()) {
                return new String(body.readAllBytes(), UTF_8).contains(CHECK_NAME);
            }
        } catch (IOException e) {
            return false;
        }
    }
}
