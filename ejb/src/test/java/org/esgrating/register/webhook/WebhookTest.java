package org.esgrating.register.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.esgrating.register.rating.Asks.refusalOf;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.esgrating.outbox.DeliveryQueue;
import org.esgrating.register.action.TestRegister;
import org.esgrating.register.rating.Asks;
import org.esgrating.register.watchlist.WatchedRegister;
import org.esgrating.scoring.Language;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WebhookTest extends WatchedRegister {
    private static final int SILENT = 0;
    private static final int ENDLESS = 1;

    private record Received(String path, String id, long timestamp, String signature, String body) {
        JsonObject json() {
            return Json.createReader(new StringReader(body)).readObject();
        }

        String type() {
            return json().getString("type");
        }
    }

    private final Map<String, String> environment = new ConcurrentHashMap<>();
    private final WebhookService webhooks =
            services.with(new WebhookHosts(environment)).get(WebhookService.class);
    private final WebhookCourier courier = services.get(WebhookCourier.class);
    private final List<Received> received = new CopyOnWriteArrayList<>();
    private final Queue<Integer> answers = new ConcurrentLinkedQueue<>();
    private HttpServer receiver;
    private String origin;

    @BeforeEach
    void listen() throws IOException {
        receiver = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        receiver.createContext("/", this::answer);
        receiver.start();
        origin = "http://127.0.0.1:" + receiver.getAddress().getPort();
        environment.put("ESG_WEBHOOK_HOSTS", origin + ", hooks.bank.example");
    }

    @AfterEach
    void stop() {
        receiver.stop(0);
    }

    /** The vector that the specification's own libraries are tested with. */
    @Test
    void signsAsStandardWebhooksDoes() {
        assertThat(Signatures.sign(
                        "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw",
                        "msg_p5jXN8AQM9LWM0D4loKWxJek",
                        1614265330,
                        "{\"test\": 2432232314}".getBytes(UTF_8)))
                .isEqualTo("v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=");
    }

    @Test
    void aWatchlistsHookGetsItsOwnChangesSignedAndNamingNoStaff() {
        Webhook.Added hook = hook(watch(loan("a", 1, "100.50")).id());
        rated("Чужой", 2);
        plant.act("2026-02-01", Asks.expertRa("ESG-IV"));
        rated("Ещё один", 3);

        assertThat(deliver()).singleElement().satisfies(post -> {
            assertThat(post.signature())
                    .isEqualTo(Signatures.sign(
                            hook.secret(),
                            post.id(),
                            post.timestamp(),
                            post.body().getBytes(UTF_8)));
            assertThat(post.type()).isEqualTo("rating.downgraded");
            assertThat(post.json().getValue("/data/concerned/exposure")).hasToString("100.50");
            assertThat(post.json().getValue("/data/rating/current/grade")).hasToString("\"ESG-IV\"");
            assertThat(post.json().getValue("/data/label")).hasToString("\"downgraded\"");
            assertThat(post.body()).doesNotContain("\"" + TestRegister.ANALYST, "\"" + TestRegister.MEMBER);
        });
        assertThat(state().cursor()).startsWith("4-");
    }

    @Test
    void aChangeThatFailsHoldsBackLaterOnesAndIsRepeatedUnderItsId() {
        hook(null);
        twoChanges();
        answers.addAll(List.of(500, 307));

        assertThat(deliver()).hasSize(1);
        assertThat(state().lastError()).isEqualTo("HTTP 500");
        pass(6);
        assertThat(deliver()).hasSize(2);
        pass(6);
        assertThat(deliver()).as("the second pause is ten seconds").hasSize(2);
        pass(6);

        assertThat(deliver())
                .extracting(Received::type)
                .containsExactly(
                        "rating.outlook_changed",
                        "rating.outlook_changed",
                        "rating.outlook_changed",
                        "rating.withdrawn");
        assertThat(received).extracting(Received::path).containsOnly("/hook");
        assertThat(received.stream().map(Received::id).distinct()).hasSize(2);
        assertThat(received.get(2).timestamp() - received.get(0).timestamp()).isBetween(18L, 19L);
        assertThat(state().failures()).isZero();
    }

    @Test
    void whenANodeDiesAnotherGoesOnFromTheSameChange() {
        hook(null);
        twoChanges();
        WebhookQueue queue = services.get(WebhookQueue.class);
        DeliveryQueue.Lease lost = register.call(queue::take).orElseThrow();
        asBank(() -> webhooks.resume(lost.id()));
        assertThat(deliver()).isEmpty();

        pass(DeliveryQueue.LEASE.toSeconds());
        assertThat(deliver()).extracting(Received::type).containsExactly("rating.outlook_changed", "rating.withdrawn");

        services.database.run(() -> queue.delivered(lost, 2));
        assertThat(deliver()).as("after the first node woke up").hasSize(2);
    }

    @Test
    void silenceIsAFailureAndABodyIsNotWaitedFor() {
        hook(null);
        twoChanges();
        answers.addAll(List.of(SILENT, ENDLESS));
        courier.timeToAnswer = Duration.ofMillis(500);
        deliver();
        assertThat(state().lastError()).contains("Timeout");

        courier.timeToAnswer = Duration.ofSeconds(15);
        pass(6);
        assertThat(deliver()).last().extracting(Received::type).isEqualTo("rating.withdrawn");
        assertThat(state().failures()).isZero();
    }

    @Test
    void goneStopsItUntilItIsResumed() {
        long id = hook(null).webhook().id();
        twoChanges();
        answers.add(410);
        deliver();
        pass(86_400);
        assertThat(deliver()).hasSize(1);
        assertThat(state().stopped()).isTrue();

        asBank(() -> webhooks.resume(id));
        assertThat(deliver()).hasSize(3);
    }

    @Test
    void nothingGoesForADisabledAccountOrToAHostThatLeftTheList() {
        hook(null);
        twoChanges();
        register.execute(
                "insert into account (name, name_key, password_hash, roles, disabled, created_at) values ('bank', 'bank', '', '{reader}', true, now())");
        assertThat(deliver()).isEmpty();

        register.execute("update account set disabled = false");
        environment.put("ESG_WEBHOOK_HOSTS", "hooks.bank.example");
        assertThat(deliver()).isEmpty();
        assertThat(state().lastError()).isEqualTo("host-not-listed");
    }

    @Test
    void onlyAListedHostIsTaken() {
        assertThat(Stream.of(
                        "https://other.example/",
                        "https://hooks.bank.example.other.example/",
                        "http://hooks.bank.example/",
                        "https://hooks.bank.example:8443/"))
                .allSatisfy(url -> assertThat(refusal(url)).isEqualTo("INVALID url:host-not-listed"));
        assertThat(Stream.of(
                        "https://hooks.bank.example@other.example/",
                        "ftp://hooks.bank.example/",
                        "https://hooks.bank.example/a b",
                        "/hook"))
                .allSatisfy(url -> assertThat(refusal(url)).isEqualTo("INVALID url:invalid-text"));
        assertThat(services.get(WebhookHosts.class).check("HTTPS://Hooks.Bank.example:443/a?b=c"))
                .isEmpty();

        environment.clear();
        assertThat(refusal(origin)).isEqualTo("INVALID url:host-not-listed");
        assertThat(courier.isOn()).isFalse();
        environment.put("ESG_WEBHOOK_HOSTS", "*.bank.example");
        assertThatThrownBy(courier::isOn).hasMessageContaining("ESG_WEBHOOK_HOSTS");
    }

    @Test
    void aHookIsItsOwnersAloneAndGoesWithItsWatchlist() {
        WebhookRequest request = new WebhookRequest(origin, watch().id(), "0", Language.RU);
        Webhook.Added first = asBank(() -> webhooks.add(request, "key"));
        long id = first.webhook().id();
        assertThat(asBank(() -> webhooks.add(request, "key"))).isEqualTo(new Webhook.Added(first.webhook(), null));

        assertThat(refusalOf(() -> register.as("rival", () -> webhooks.add(request, null))))
                .startsWith("NOT_FOUND watchlist");
        assertThat(refusalOf(() -> register.as("rival", () -> webhooks.delete(id))))
                .startsWith("NOT_FOUND webhook");
        assertThat(refusalOf(() -> register.as("rival", () -> webhooks.resume(id))))
                .startsWith("NOT_FOUND webhook");
        assertThat(register.as("rival", webhooks::list)).isEmpty();

        asBank(() -> watchlists.delete(request.watchlist()));
        assertThat(asBank(webhooks::list)).isEmpty();
    }

    private void answer(HttpExchange exchange) throws IOException {
        received.add(new Received(
                exchange.getRequestURI().getPath(),
                exchange.getRequestHeaders().getFirst("webhook-id"),
                Long.parseLong(exchange.getRequestHeaders().getFirst("webhook-timestamp")),
                exchange.getRequestHeaders().getFirst("webhook-signature"),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
        int status = Objects.requireNonNullElse(answers.poll(), 204);
        if (status == ENDLESS) {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write('x');
            exchange.getResponseBody().flush();
        } else if (status != SILENT) {
            exchange.getResponseHeaders().add("Location", origin + "/elsewhere");
            exchange.sendResponseHeaders(status, -1);
            exchange.close();
        }
    }

    private Webhook.Added hook(Long watchlist) {
        return asBank(() -> webhooks.add(new WebhookRequest(origin + "/hook", watchlist, null, Language.EN), null));
    }

    private String refusal(String url) {
        return refusalOf(() -> asBank(() -> webhooks.add(new WebhookRequest(url, null, null, Language.EN), null)));
    }

    private void twoChanges() {
        plant.act("2026-02-01", Asks.outlook("negative"));
        plant.act("2026-02-10", Asks.withdraw("sanctions"));
    }

    private List<Received> deliver() {
        boolean more = true;
        while (more) {
            more = register.call(courier::deliverNext);
        }
        return received;
    }

    private Webhook state() {
        return asBank(webhooks::list).get(0);
    }

    private void pass(long seconds) {
        services.clock.set(services.clock.now().plusSeconds(seconds));
    }
}
