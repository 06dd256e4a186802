package org.esgrating.register.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.logging.Logger;
import org.esgrating.outbox.Courier;
import org.esgrating.outbox.DeliveryQueue;
import org.esgrating.time.BusinessClock;

/** Posts changes to their receivers. It follows no redirect, and reads nothing of a reply but its head. */
@ApplicationScoped
public class WebhookCourier implements Courier {
    private static final Logger LOG = Logger.getLogger(WebhookCourier.class.getName());
    private static final int GONE = 410;

    /** Made at the first post, since it starts a thread. */
    private static final class Client {
        static final HttpClient HTTP = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(Duration.ofSeconds(5))
                .build();
    }

    Duration timeToAnswer = Duration.ofSeconds(15);

    @Inject
    WebhookHosts hosts;

    @Inject
    WebhookQueue queue;

    @Inject
    BusinessClock clock;

    @Override
    public boolean isOn() {
        return hosts.any();
    }

    @Override
    public boolean deliverNext() {
        Optional<DeliveryQueue.Lease> lease = queue.take();
        lease.ifPresent(taken -> queue.next(taken).ifPresent(post -> deliver(taken, post)));
        return lease.isPresent();
    }

    private void deliver(DeliveryQueue.Lease lease, WebhookQueue.Post post) {
        // The operator may have taken the host off the list since the webhook was added.
        if (hosts.check(post.url()).isPresent()) {
            failed(lease, WebhookHosts.NOT_LISTED, false);
            return;
        }
        try {
            int status = send(post);
            if (status / 100 == 2) {
                queue.delivered(lease, post.change());
            } else {
                failed(lease, "HTTP " + status, status == GONE);
            }
        } catch (IOException failure) {
            failed(lease, failure.getClass().getSimpleName(), false);
        } catch (InterruptedException stopping) {
            // The lease runs out, and another node tries.
            Thread.currentThread().interrupt();
        }
    }

    private int send(WebhookQueue.Post post) throws IOException, InterruptedException {
        long now = clock.now().getEpochSecond();
        byte[] body = post.body().getBytes(UTF_8);
        HttpRequest request = HttpRequest.newBuilder(URI.create(post.url()))
                .timeout(timeToAnswer)
                .header("Content-Type", "application/json")
                .header("User-Agent", "esg-rating")
                .header("webhook-id", post.id())
                .header("webhook-timestamp", String.valueOf(now))
                .header("webhook-signature", Signatures.sign(post.secret(), post.id(), now, body))
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        HttpResponse<InputStream> reply = Client.HTTP.send(request, HttpResponse.BodyHandlers.ofInputStream());
        reply.body().close();
        return reply.statusCode();
    }

    private void failed(DeliveryQueue.Lease lease, String error, boolean stop) {
        LOG.warning(() -> "Webhook " + lease.id() + " failed: " + error);
        queue.failed(lease, error, stop);
    }
}
