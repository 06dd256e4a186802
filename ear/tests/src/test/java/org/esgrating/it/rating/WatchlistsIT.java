package org.esgrating.it.rating;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.it.rating.Desk.as;
import static org.esgrating.it.rating.Register.fields;
import static org.esgrating.it.rating.Register.within;

import com.sun.net.httpserver.HttpServer;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.esgrating.it.servers.SuiteServer;
import org.esgrating.it.support.SoapReply;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

/** A bank saves a portfolio and learns what changes in it, by asking and by webhook. */
class WatchlistsIT {
    private static final String WITHDRAW =
            "\"action\": \"withdraw\", \"ground\": \"contract-ended\", \"reason\": \"Invented\"";

    private final Desk desk = new Desk();
    private final String inn = EntitiesIT.inventedInn();
    private final long city =
            Register.entity(desk.analyst, "kind", "city", "name", "Выдуманный город " + inn, "inn", inn);

    @Test
    void overRestFromJsonAndFromATable() {
        desk.act(city, Desk.daysAgo(340), Desk.NKR_II);
        JsonObject saved = as(desk.reader, "watchlists")
                .postJson("{\"name\": \"Кредиты\", \"positions\": []}")
                .expect(201)
                .json();
        String path = "watchlists/" + Desk.id(saved);
        as(desk.reader, path + "?name=Loans")
                .header("Content-Type", "text/csv")
                .send("PUT", BodyPublishers.ofString("key,inn,exposure\na,%s,10.50\n".formatted(inn)))
                .expect(200);
        as(User.ADMIN, "expiries").postJson("{}").expect(200);
        desk.act(city, null, WITHDRAW);

        List<JsonObject> changes = Desk.objects(
                as(desk.reader, path + "/changes").get().expect(200).json(), "changes");
        assertThat(changes)
                .extracting(change -> change.getString("type"))
                .containsExactly("assigned", "expiring", "withdrawn");
        assertThat(changes.get(2).getValue("/concerned/exposure").toString()).startsWith("10.5");
        assertThat(as(desk.reader, path + "/portfolio?methodology=nkr")
                        .get()
                        .expect(200)
                        .json()
                        .getValue("/breakdowns/0/withdrawn/count"))
                .hasToString("1");
        assertThat(as(desk.reader, path + "/portfolio?format=csv&withQualifications=true")
                        .get()
                        .expect(200)
                        .text())
                .contains(inn, "nkr.qualifications");
        as(User.ADMIN, path).get().expect(404);
        as(desk.reader, path).delete().expect(200);
    }

    @Test
    void overSoap() {
        SoapReply saved = Register.call(
                        desk.reader,
                        "saveWatchlist",
                        fields("name", "Кредиты")
                                + within("position", fields("key", "a", "inn", inn, "exposure", "0.1")))
                .ok();
        String id = saved.text("id");
        desk.act(city, Desk.daysAgo(10), Desk.NKR_II);

        SoapReply changes = Register.ok(desk.reader, "readWatchlistChanges", "id", id, "after", saved.text("cursor"));
        assertThat(Stream.of("type", "rating/current/grade", "concerned/exposure", "key")
                        .map(part -> changes.text("change/" + part)))
                .containsExactly("assigned", "ESG-II", "0.1", "a");
        assertThat(Register.ok(desk.reader, "assessWatchlist", "id", id, "methodology", "nkr")
                        .texts("position/rating/state/grade"))
                .containsExactly("ESG-II");
        assertThat(Register.ok(desk.reader, "listWatchlists").texts("watchlist/id"))
                .contains(id);
        assertThat(Register.call(desk.reader, "addWebhook", fields("url", "https://hooks.bank.example/"))
                        .clientFault("invalid"))
                .containsExactly("url host-not-listed");
        Register.ok(desk.reader, "deleteWatchlist", "id", id);
    }

    @Test
    void theTimerPostsAChangeToTheBanksReceiver() throws IOException, InterruptedException {
        SuiteServer.assumeSetting("ESG_WEBHOOK_HOSTS");
        BlockingQueue<String> posts = new LinkedBlockingQueue<>();
        HttpServer receiver = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        receiver.createContext("/", exchange -> {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
            posts.add(body);
        });
        receiver.start();
        String id = Register.call(
                        desk.reader, "saveWatchlist", fields("name", "Вебхук") + within("position", fields("inn", inn)))
                .ok()
                .text("id");
        try {
            JsonObject hook = as(desk.reader, "webhooks")
                    .postJson("{\"url\": \"http://127.0.0.1:%d/\", \"watchlist\": %s}"
                            .formatted(receiver.getAddress().getPort(), id))
                    .expect(201)
                    .json();
            desk.act(city, Desk.daysAgo(10), Desk.NKR_II);

            assertThat(hook.getString("secret")).startsWith("whsec_");
            assertThat(posts.poll(60, TimeUnit.SECONDS)).contains("\"type\":\"rating.assigned\"", inn);
            assertThat(Register.ok(desk.reader, "listWebhooks").texts("webhook/watchlist"))
                    .contains(id);
        } finally {
            Register.ok(desk.reader, "deleteWatchlist", "id", id);
            receiver.stop(0);
        }
    }
}
