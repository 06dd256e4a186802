package org.esgrating.bench.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.bench.drills.Drills.say;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReaderFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.esgrating.bench.rig.Wait;

/** A bank's receiver, with a webhook for every change from now on. */
final class Receiver {

    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final JsonReaderFactory READERS = Json.createReaderFactory(Map.of());

    private final Pair pair;
    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    private final List<Long> received = new CopyOnWriteArrayList<>();
    private final AtomicBoolean holding = new AtomicBoolean();
    private final long actionsBefore;
    private final long webhook;

    Receiver(Pair pair) throws IOException {
        this.pair = pair;
        server.createContext("/", this::receive);
        server.start();
        actionsBefore = pair.count("rating_action");
        String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
        webhook = pair.analyst(0)
                .post("/api/v1/webhooks", "{\"url\": \"%s\"}".formatted(url))
                .expect(201)
                .id();
    }

    /** The action of each post, as they came. */
    List<Long> received() {
        return List.copyOf(received);
    }

    /** Leaves the next post unanswered. */
    void holdNext() {
        holding.set(true);
    }

    boolean isYetToHold() {
        return holding.get();
    }

    /** Waits for this action, and checks that each one up to it came, in order. A post may be repeated at once. */
    void verifyAndClose(long lastAction) {
        Duration wait = Wait.until("the last post", PATIENCE, () -> received.contains(lastAction));
        assertThat(received()).as("the actions that arrived").isSorted();
        assertThat(received.stream().distinct())
                .containsExactlyElementsOf(LongStream.rangeClosed(actionsBefore + 1, lastAction)
                        .boxed()
                        .toList());
        say(
                "The webhook got %d actions in order, in %d posts; the last was awaited for %.0f s.",
                lastAction - actionsBefore, received.size(), Drills.seconds(wait));
        pair.analyst(1)
                .send("DELETE", "/api/v1/webhooks/" + webhook, BodyPublishers.noBody())
                .expect(200);
        server.stop(0);
    }

    private void receive(HttpExchange exchange) throws IOException {
        JsonObject post = READERS.createReader(
                        new ByteArrayInputStream(exchange.getRequestBody().readAllBytes()))
                .readObject();
        // A notice that a term is ending names an action that has been posted already.
        if (!post.getString("type").equals("rating.expiring")) {
            received.add(Long.valueOf(post.getValue("/data/rating/action").toString()));
        }
        if (!holding.getAndSet(false)) {
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        }
    }
}
