package org.esgrating.bench.drills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.bench.drills.Drills.say;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.esgrating.bench.rig.Node;
import org.esgrating.bench.rig.Wait;

/** Kills a node while the receiver holds its post unanswered, and sees the other node deliver everything in order. */
final class WebhookKill {
    private static final int ACTIONS = 20;
    private static final int HELD = 5;
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Pair pair;
    private final List<Long> received = new CopyOnWriteArrayList<>();
    private final AtomicBoolean holding = new AtomicBoolean();

    WebhookKill(Pair pair) {
        this.pair = pair;
    }

    void run() throws IOException {
        HttpServer receiver = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        receiver.createContext("/", this::receive);
        receiver.start();
        try {
            drill("http://127.0.0.1:" + receiver.getAddress().getPort() + "/");
        } finally {
            receiver.stop(0);
        }
    }

    private void drill(String url) throws IOException {
        long before = pair.count("rating_action");
        long hook = pair.analyst(0)
                .post("/api/v1/webhooks", "{\"url\": \"%s\"}".formatted(url))
                .expect(201)
                .id();
        rate(1, HELD - 1);
        Wait.until("the first posts", PATIENCE, () -> received.size() >= HELD - 1);

        // With the other node frozen, the post that is held can only be this one's.
        Node sender = pair.node(0);
        Wait.until("the last post to be settled", PATIENCE, () -> pair.count("webhook where lease is not null") == 0);
        holding.set(true);
        pair.node(1).freeze(true);
        try {
            rate(0, 1);
            Wait.until("the post that is held", PATIENCE, () -> !holding.get());
            sender.kill();
        } finally {
            pair.node(1).freeze(false);
        }
        assertThat(pair.count("webhook where lease is not null"))
                .as("leases that died with the node")
                .isEqualTo(1);

        rate(1, ACTIONS - HELD);
        Duration pause = Wait.until("the last post", PATIENCE, () -> received.contains(before + ACTIONS));
        assertThat(received).as("the actions that arrived").isSorted();
        assertThat(received.stream().distinct())
                .containsExactlyElementsOf(LongStream.rangeClosed(before + 1, before + ACTIONS)
                        .boxed()
                        .toList());
        assertThat(received)
                .filteredOn(id -> id == before + HELD)
                .as("posts of the action that was held")
                .hasSize(2);
        say(
                "%d actions came in order in %d posts. The other node finished %.0f s after the last approval.",
                ACTIONS, received.size(), Drills.seconds(pause));

        pair.analyst(1)
                .send("DELETE", "/api/v1/webhooks/" + hook, BodyPublishers.noBody())
                .expect(200);
        sender.start().awaitReady();
    }

    private void rate(int turn, int regions) {
        for (int i = 0; i < regions; i++) {
            long entity = pair.analyst(turn)
                    .post(Requests.ENTITIES, Requests.region("Invented " + UUID.randomUUID()))
                    .expect(201)
                    .id();
            long proposal = pair.analyst(turn)
                    .post(Requests.PROPOSALS, Requests.rating(entity, Requests.today(), "Invented"))
                    .expect(201)
                    .id();
            pair.member(turn).post(Requests.approval(proposal), "{}").expect(200);
        }
    }

    private void receive(HttpExchange exchange) throws IOException {
        JsonObject post = Json.createReader(
                        new StringReader(new String(exchange.getRequestBody().readAllBytes(), UTF_8)))
                .readObject();
        received.add(Long.valueOf(post.getValue("/data/rating/action").toString()));
        if (!holding.getAndSet(false)) {
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
        }
    }
}
