package org.esgrating.it.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.esgrating.it.browser.Invented.ASSESSED;
import static org.esgrating.it.browser.Invented.AWKWARD;
import static org.esgrating.it.browser.Invented.post;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import jakarta.json.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Opens every page with something on it, and puts it through {@link PageAudit}. A new page needs a visit here. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class EveryPageIT extends BrowserTest {

    private static final Path PAGES = Project.file("web/src/main/webapp");
    private static final String YEARS = """
            Субъект РФ;Год;Численность населения, тыс. человек
            Север;2022;1 480,1
            Север;2023;1 500,7
            Юг;2023;640
            """;

    private static final Set<String> VISITED = new TreeSet<>();

    private final User analyst = User.with("analyst");
    private final List<String> faults = new ArrayList<>();

    @AfterEach
    void noPageHadAFault() {
        assertThat(faults).isEmpty();
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void noPageIsLeftOut() throws IOException {
        assertThat(VISITED).containsAll(allPages());
    }

    @Test
    void trial() {
        Page page = open("/");
        audit(page, "#example-bik-region");
        page.navigate("/sign-in");
        signIn(page, "nobody-" + UUID.randomUUID(), "not a password");
        audit(page, "#notices .error");
        visit(page, "/no-such-page", "main .button");
        visit(page, "/manual?page=guides/tutorial", "article ol");
        visit(page, "/integrators", "#openapi .opblock");
        visit(page, "/try?methodology=bik&profile=region&example=true&view=result", "#way-up .path");
        page.navigate("/try?methodology=nkr&profile=government");
        page.locator("[name='answer:e.heating']").fill("много");
        audit(page, ".question .faults");
        faults.addAll(PageAudit.violationsOnDesktop(page, "try"));
    }

    @Test
    void tables() {
        Page page = open("/");
        visit(page, "/tables?kind=bik", "#table-region");
        byId(page, "choice").selectOption("region");
        TablePage.upload(page, "годы.csv", YEARS);
        audit(page, "#refusal");
        byId(page, "assign").click();
        audit(page, "[name=accept-A]");
        page.check("[name=accept-A]");
        page.fill("[name=keep-B]", "2023");
        page.check("[name=accept-C]");
        byId(page, "apply").click();
        audit(page, "#results");
        page.locator("#results").getByText("Север").click();
        audit(page, "#movement");
    }

    @Test
    void register() {
        Page page = openAs(analyst, "/account/password");
        Invented region = Invented.of("region");
        long first = region.act("nkr", 40, ASSESSED);
        long second = region.act("nkr", 20, ASSESSED.replace("\"equal\"", "\"some-lack\""));
        post(User.with("reader"), "complaints", "{\"action\": %d, \"text\": \"Invented\"}".formatted(second), 201);
        String propose = "/register/propose?methodology=nkr&entity=" + region.id();

        visit(page, "/register", "#entities");
        visit(page, "/register/ratings?methodology=nkr", "#listed");
        visit(page, region.page(), "#scorecard-nkr");
        visit(page, "/register/action?id=" + second, "#trace");
        visit(page, "/register/peers?methodology=nkr&id=" + region.id(), "#peers");
        visit(page, "/register/compare?before=" + first + "&after=" + second, "#factors");
        visit(page, "/register/complaints?action=" + second, "#complaints li");
        visit(page, "/register/edit?id=" + region.id(), "[id$=':oktmo']");
        visit(page, "/register/identity?type=duplicate&id=" + region.id(), "[id$=':original']");
        visit(page, propose + "&kind=suspend", "[id$=':incidentDate']");
        visit(page, "/register/propose?replaces=" + second, ".questionnaire");
        visit(page, "/statistics?methodology=nkr", "#transitions");
        visit(page, "/account/password", "[id$=':repeated']");
    }

    @Test
    void watchlists() {
        Page page = openAs(analyst, "/account/password");
        page.navigate("/register/watchlists");
        byId(page, "name").fill(AWKWARD + UUID.randomUUID());
        byId(page, "file").setInputFiles(Project.file("examples/portfolio.csv"));
        byId(page, "save").click();
        audit(page, "#borrowers");
        visit(page, "/register/watchlists", "#watchlists");
    }

    @Test
    void dossier() {
        Page staff = openAs(analyst, "/account/password");
        Page respondent = open("/");
        Invented region = Invented.of("region");
        visit(staff, "/dossiers/new?q=" + region.name().substring(AWKWARD.length() + 1), "table a");
        visit(staff, "/dossiers/new?methodology=nkr&entity=" + region.id(), "#create");
        byId(staff, "create").click();
        audit(staff, ".questionnaire");
        String address =
                "/dossiers/dossier?" + URI.create(staff.url()).getQuery().replaceFirst("&.*", "");
        String route = "dossiers/" + address.replaceFirst(".*=", "");
        analyst.to("/api/v1/" + route)
                .header("Content-Type", "application/json")
                .send("PATCH", BodyPublishers.ofString("{" + ASSESSED.substring(ASSESSED.indexOf("\"answers\"")) + "}"))
                .expect(200);
        analyst.to("/api/v1/" + route + "/files?name=census.txt")
                .post("text/plain", "Invented")
                .expect(201);
        visit(staff, address + "&tab=documents", "#files a");
        byId(staff, "tab-respondent").click();
        byId(staff, "name").fill(AWKWARD);
        byId(staff, "invite").click();
        audit(staff, "#link");

        String link = byId(staff, "link").textContent();
        visit(respondent, link, ".questionnaire");
        respondent
                .locator("[name='answer:e.spending'][value=steady-improvement]")
                .check();
        byId(respondent, "saved").waitFor();
        visit(respondent, link + "&tab=review", "#send");
        respondent.onDialog(Dialog::accept);
        byId(respondent, "send").click();
        PlaywrightAssertions.assertThat(byId(respondent, "send")).hasCount(0);

        visit(staff, address + "&tab=review", "#decide");
        visit(staff, address + "&tab=propose", "#propose");
        try (TemporaryRules ignored = new TemporaryRules(1, 2)) {
            post(analyst, route + "/propose", "{}", 201);
            visit(respondent, link, "#objection");
        }
        visit(staff, "/dossiers", "#dossiers");
        visit(staff, "/dossiers/table", "#start");
    }

    @Test
    void rankings() {
        Page member = openAs(User.with("committee"), "/account/password");
        String cohort = Project.read("examples/forbes-cohort.json").replaceFirst("\\{", "{\"reason\": \"Invented\",");
        int id = post(analyst, "rankings/forbes/2012/proposals", cohort, 201).getInt("id");
        visit(member, "/committee/ranking?id=" + id, "#lines");
        post(User.with("committee"), "ranking-proposals/" + id + "/approve", "{}", 200);
        visit(member, "/register/rankings?methodology=forbes&year=2012", "#lines");
    }

    @Test
    void editions() {
        Page staff = openAs(analyst, "/account/password");
        Page member = openAs(User.with("committee"), "/account/password");
        staff.navigate("/editions/draft?methodology=nkr&edition=2020-12-31");
        byId(staff, "on-ratings").click();
        audit(staff, "#impact");
        byId(staff, "definition-edition").fill("own-" + UUID.randomUUID());
        byId(staff, "effectiveFrom").fill("01.01.2990");
        byId(staff, "reason").fill("Invented");
        byId(staff, "propose").click();
        staff.waitForURL("**/editions/proposal?id=*");
        visit(member, staff.url(), "#approve");
        visit(staff, "/editions", "#proposals");
        post(analyst, "edition-proposals/" + member.url().replaceFirst(".*=", "") + "/cancel", "{}", 200);
    }

    @Test
    void committee() {
        Page member = openAs(User.with("committee"), "/account/password");
        Invented region = Invented.of("region");
        region.act("nkr", 20, ASSESSED.replace("\"equal\"", "\"some-lack\""));
        String oktmo = String.valueOf(ThreadLocalRandom.current().nextLong(10_000_000_000L, 100_000_000_000L));
        analyst.to("/api/v1/entities/" + region.id())
                .putJson(Json.createObjectBuilder()
                        .add("kind", "region")
                        .add("name", region.name())
                        .add("oktmo", oktmo)
                        .build()
                        .toString())
                .expect(200);
        long proposal = region.propose("nkr", 0, ASSESSED);

        visit(member, "/committee", "#proposals");
        visit(member, "/committee/proposal?id=" + proposal, "#changes");
        visit(member, "/committee/proposals?entity=" + region.id(), "#proposals");
        member.navigate(region.page());
        member.locator("#entity-proposals a").first().click();
        audit(member, "#compared");
        visit(member, "/committee/reviews", "[id$=':conclusion']");
        member.navigate("/committee/conflicts");
        member.onDialog(Dialog::accept);
        byId(member, "declare").click();
        audit(member, "[aria-invalid=true]");
    }

    @Test
    void administration() {
        Page page = openAs(User.ADMIN, "/admin");
        audit(page, "#users");
        visit(page, "/admin/user?id=" + analyst.id(), "#entities");
        visit(page, "/admin/rules", "[id$=':quorum']");
        visit(page, "/register/journal", "#events");
        page.navigate("/admin/integrity");
        byId(page, "check").click();
        audit(page, "#verdict");
    }

    private void visit(Page page, String address, String content) {
        page.navigate(address);
        audit(page, content);
    }

    /** Waits for the content, so that a refusal or an empty list is never audited in place of the page. */
    private void audit(Page page, String content) {
        page.locator(content).first().waitFor();
        String path = URI.create(page.url()).getPath().replace(".xhtml", "");
        String name = path.equals("/") ? "index" : path.substring(1);
        VISITED.add(name);
        faults.addAll(PageAudit.faults(page, name + "-" + content.replaceAll("\\W", "")));
    }

    private static List<String> allPages() throws IOException {
        try (Stream<Path> files = Files.walk(PAGES)) {
            return files.map(file -> PAGES.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.endsWith(".xhtml") && !name.startsWith("WEB-INF/"))
                    .map(name -> name.replace(".xhtml", ""))
                    .toList();
        }
    }
}
