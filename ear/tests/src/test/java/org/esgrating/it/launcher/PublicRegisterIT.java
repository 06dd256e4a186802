package org.esgrating.it.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.sun.net.httpserver.HttpServer;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.net.InetSocketAddress;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.esgrating.it.browser.Chromium;
import org.esgrating.it.browser.PageAudit;
import org.esgrating.it.servers.LaunchedService;
import org.esgrating.it.servers.Ports;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.Reply;
import org.esgrating.it.support.StrangerWalk;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A service whose register is public, as a stranger and a portal on another origin meet it. */
@Tag("launcher")
class PublicRegisterIT {
    // Of the region 00, which does not exist.
    private static final String PERSONAL_INN = "000000000184";
    private static final String ANALYST = "hidden-analyst";
    private static final String MEMBER = "hidden-member";
    private static final String ANSWERS_REASON = "hidden-reason";
    private static final String REGION = "Выдуманная <b>область</b> & край";

    private static HttpServer portal;
    private static LaunchedService service;
    private static StrangerWalk stranger;

    /** Entity 1 is an active region, with action 1. Entity 2 is a sole trader, ranked and suspended. */
    @BeforeAll
    static void start() throws Exception {
        int port = Ports.next();
        portal = servePortal(port);
        service = LaunchedService.start(
                "public",
                port,
                Map.of(
                        "ESG_PUBLIC_REGISTER",
                        "true",
                        "ESG_ALLOWED_ORIGINS",
                        portalUrl(),
                        "ESG_ADMIN_PASSWORD",
                        User.ADMIN.password()));
        service.awaitReady();
        stranger = new StrangerWalk(service.url());
        String account = "{\"name\": \"%s\", \"password\": \"%s\", \"roles\": [\"%s\"]}";
        post("admin", "users", account.formatted(ANALYST, User.ADMIN.password(), "analyst"));
        post("admin", "users", account.formatted(MEMBER, User.ADMIN.password(), "committee"));
        post(
                ANALYST,
                "entities",
                "{\"kind\": \"region\", \"name\": \"%s\", \"oktmo\": \"00001000\"}".formatted(REGION));
        post(
                ANALYST,
                "entities",
                "{\"kind\": \"company\", \"name\": \"ИП Выдумкин\", \"inn\": \"%s\"}".formatted(PERSONAL_INN));
        act(1, """
                "action": "rate", "profile": "government", "reasons": {"e.heating": "%s"},
                "answers": {"e.spending": "restoration", "e.green-procurement": true, "e.heating": 0.5, "s.access": "equal",
                  "s.invests-in-infrastructure": true, "g.compliance": "compliant", "g.digital-services": true}
                """.formatted(ANSWERS_REASON));
        JsonObject company = Json.createReader(new StringReader(Project.read("examples/nkr-non-financial.json")))
                .readObject();
        act(
                2,
                "\"action\": \"rate\", \"profile\": \"non-financial\", \"answers\": %s, \"reasons\": %s"
                        .formatted(company.get("answers"), company.get("reasons")));
        act(
                2,
                "\"action\": \"suspend\", \"reason\": \"Invented\", \"incidentDate\": \"%s\", \"governanceFailure\": false"
                        .formatted(LocalDate.now(ZoneOffset.UTC).minusDays(1)));
        int ranking = post(
                ANALYST,
                "rankings/forbes/2025/proposals",
                Project.read("examples/forbes-cohort.json").replace("severny-splav", PERSONAL_INN));
        post(MEMBER, "ranking-proposals/" + ranking + "/approve", "{}");
    }

    @AfterAll
    static void stop() {
        portal.stop(0);
        service.close();
    }

    @Test
    void onlyTheseRoutesAndPagesAreOpen() throws IOException {
        assertThat(stranger.openRoutes(UnaryOperator.identity()))
                .containsExactlyInAnyOrder(
                        "GET /entities",
                        "GET /entities/{id}",
                        "GET /entities/{id}/ratings",
                        "GET /entities/{id}/ratings/{methodology}",
                        "GET /entities/{id}/ratings/{methodology}/history",
                        "GET /entities/{id}/ratings/{methodology}/badge",
                        "GET /entities/{id}/ratings/{methodology}/card",
                        "GET /ratings",
                        "GET /actions",
                        "GET /actions/{id}",
                        "GET /lookup",
                        "GET /rankings",
                        "GET /rankings/{methodology}/{year}",
                        "GET /statistics/{methodology}/distribution",
                        "GET /statistics/{methodology}/transitions");
        assertThat(stranger.openPages())
                .containsExactlyInAnyOrder(
                        "/register",
                        "/register/ratings",
                        "/register/entity",
                        "/register/action",
                        "/register/rankings",
                        "/statistics");
    }

    @Test
    void wrongCredentialsOpenNothing() {
        assertThat(stranger.openRoutes(request -> request.header("Authorization", "Basic ?")))
                .isEmpty();
        stranger.to("/api/v1/ratings").bearer("wrong").get().expect(401);
        stranger.to("/api/v1/ratings").basic("nobody", "wrong").get().expect(401);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /api/v1/entities                                         | Выдумкин
            /api/v1/entities/2/ratings                               | suspended
            /api/v1/entities/1/ratings/nkr                           | ESG-III
            /api/v1/entities/1/ratings/nkr/history                   | assigned
            /api/v1/entities/2/ratings/nkr/history?format=csv        | Выдумкин
            /api/v1/entities/2/ratings/nkr/badge?lang=en             | Suspended
            /api/v1/entities/1/ratings/nkr/card?lang=en              | Valid until
            /api/v1/ratings                                          | 00001000
            /api/v1/ratings?format=csv                               | Выдумкин
            /api/v1/actions?withEntities=true&kind=company           | Выдумкин
            /api/v1/actions/1                                        | ESG-III
            /api/v1/lookup?oktmo=00001000                            | ESG-III
            /api/v1/rankings                                         | forbes
            /api/v1/statistics/nkr/distribution                      | ESG-III
            /api/v1/statistics/nkr/transitions?from=2025-01-01       | ESG-III
            /register                                                | Выдумкин
            /register/ratings                                        | Выдумкин
            /register/ratings?download=csv                           | Выдумкин
            /register/entity?id=1                                    | Средний уровень соответствия
            /register/entity?id=2                                    | приостановлен
            /register/entity?id=2&methodology=nkr&download=csv       | Выдумкин
            /register/action?id=1                                    | ESG-III
            /statistics?methodology=nkr                              | /register/ratings?
            """)
    void aStrangerReadsWhatIsPublishedAndNoMore(String address, String published) {
        assertThat(read(address))
                .contains(published)
                .doesNotContain("\"score\"", "\"answers\":", "e.heating", "/committee/");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/v1/entities/2",
                "/api/v1/rankings/forbes/2025",
                "/api/v1/rankings/forbes/2025?format=csv",
                "/register/rankings",
                "/register/rankings?methodology=forbes&year=2025&download=csv"
            })
    void aRankingHasTheLineButNotItsPersonalKey(String address) {
        assertThat(read(address)).contains("Северный сплав");
    }

    @Test
    void aPersonalIdentifierIsConfirmedOnlyToAnAccount() {
        assertThat(read("/api/v1/entities?q=" + PERSONAL_INN)).contains("\"total\":0");
        stranger.to("/api/v1/lookup?inn=" + PERSONAL_INN).get().expect(404);
        as(ANALYST, "lookup?inn=" + PERSONAL_INN).get().expect(200);
    }

    @Test
    void thePublicReportNamesNobodyButTheEntity() throws IOException {
        byte[] file = stranger.to("/register/action?id=2&download=summary")
                .get()
                .expect(200)
                .bytes();
        try (PDDocument pdf = Loader.loadPDF(file)) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Выдумкин")
                    .doesNotContain(PERSONAL_INN, ANALYST, MEMBER);
        }
    }

    @Test
    void anOpenPageGivesNoFullReportAndTakesNoForm() {
        stranger.to("/register/action?id=1&download=report").get().expect(403);
        stranger.to("/register")
                .post("application/x-www-form-urlencoded", "a=b")
                .expect(303);
    }

    @Test
    void aStrangersPagesAreAccessibleAndFitAPhone() {
        try (BrowserContext browser = Chromium.get().newContext()) {
            Page page = browser.newPage();
            for (String address : List.of("/register", "/register/entity?id=2", "/register/action?id=1")) {
                assertThat(page.navigate(service.url() + address).status()).isEqualTo(200);
                assertThat(PageAudit.faults(page, "public" + address.replaceAll("\\W", "-")))
                        .isEmpty();
            }
        }
    }

    @Test
    void theExamplePortalShowsTheRatingsFromAnotherOrigin() {
        try (BrowserContext browser = Chromium.get().newContext()) {
            Page page = browser.newPage();
            page.navigate(portalUrl());
            page.locator("#ratings tr").nth(1).waitFor();
            assertThat(page.locator("#ratings tr").allInnerTexts())
                    .satisfiesExactly(
                            region -> assertThat(region).contains(REGION, "ESG-III"),
                            trader ->
                                    assertThat(trader).contains("приостановлен").doesNotContain("ESG-"));
            assertThat(page.frameLocator("#card").locator("main").innerText())
                    .contains(REGION, "ESG-III", "Действует до", "не кредитный рейтинг");
            page.waitForFunction("document.getElementById('badge').naturalWidth === 320");

            page.selectOption("#kind", "company");
            page.frameLocator("#card").getByText("Рейтинг приостановлен").waitFor();
            assertThat(page.locator("#ratings tr").count()).isEqualTo(1);
        }
    }

    private static String read(String address) {
        Reply reply = stranger.to(address).get().expect(200);
        assertThat(reply.headers().allValues("Set-Cookie")).isEmpty();
        assertThat(reply.text()).doesNotContain(PERSONAL_INN, ANALYST, MEMBER, ANSWERS_REASON);
        return reply.text();
    }

    private static void act(int entity, String fields) {
        int id = post(ANALYST, "proposals", "{\"entity\": %d, \"methodology\": \"nkr\", %s}".formatted(entity, fields));
        post(MEMBER, "proposals/" + id + "/approve", "{}");
    }

    private static int post(String account, String route, String body) {
        Reply reply = as(account, route).postJson(body);
        assertThat(reply.status()).as(reply::text).isIn(200, 201);
        return reply.json().getInt("id");
    }

    private static Http as(String account, String route) {
        return stranger.to("/api/v1/" + route).basic(account, User.ADMIN.password());
    }

    private static HttpServer servePortal(int servicePort) throws IOException {
        byte[] page = Project.read("examples/portal/index.html")
                .replace("127.0.0.1:8080", "127.0.0.1:" + servicePort)
                .getBytes(UTF_8);
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", Ports.next()), 0);
        server.createContext("/", exchange -> {
            exchange.getResponseHeaders().set("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, page.length);
            exchange.getResponseBody().write(page);
            exchange.close();
        });
        server.start();
        return server;
    }

    private static String portalUrl() {
        return "http://127.0.0.1:" + portal.getAddress().getPort();
    }
}
