package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.util.Map.entry;
import static org.esgrating.it.browser.Invented.ASSESSED;
import static org.esgrating.it.browser.Invented.AWKWARD;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import jakarta.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

class RegisterPagesIT extends BrowserTest {

    @Test
    void anEntityIsAddedFoundAndAmended() {
        Invented region = Invented.of("region");
        String name = AWKWARD + " " + UUID.randomUUID();
        Page page = openAs(User.with("analyst"), "/register?lang=en");
        byId(page, "add").click();
        byId(page, "name").fill(name);
        byId(page, "kind").selectOption("company");
        byId(page, "parent").fill(region.name());
        byId(page, "inn").fill("0012345674");
        byId(page, "save").click();
        assertThat(byId(page, "inn")).hasAttribute("aria-invalid", "true");
        byId(page, "inn").clear();
        byId(page, "save").click();
        assertThat(page.locator("h1")).hasText(name);
        assertThat(byId(page, "details")).containsText(region.name());

        page.navigate("/register");
        byId(page, "q").fill(name);
        byId(page, "q").press("Enter");
        assertThat(page.locator("#entities tbody a")).hasText(new String[] {name});
        assertThat(byId(page, "q")).hasValue(name);
        page.locator("#entities tbody a").click();
        byId(page, "edit").click();
        assertThat(byId(page, "name")).hasValue(name);
        byId(page, "industry").fill(AWKWARD);
        byId(page, "save").click();
        assertThat(page.locator("#details > .facts dd")).containsText(new String[] {"company", AWKWARD, region.name()});
        assertThat(byId(page, "revisions")).containsText("Earlier versions: 1");
    }

    @Test
    void anAmendmentDoesNotOverwriteAnother() {
        Invented region = Invented.of("region");
        Page page = openAs(User.with("analyst"), "/register/edit?id=" + region.id());
        User.with("analyst")
                .to("/api/v1/entities/" + region.id())
                .putJson("{\"kind\": \"region\", \"name\": \"Renamed\"}")
                .expect(200);
        byId(page, "industry").fill("Invented");
        byId(page, "save").click();
        assertThat(page.locator("#notices .error")).isVisible();
        assertThat(byId(page, "industry")).hasValue("Invented");
        Assertions.assertThat(Invented.get("entities/" + region.id()).getString("name"))
                .isEqualTo("Renamed");
    }

    @Test
    void aSearchKeepsItsWordsFromPageToPage() {
        String word = "Ромашка & " + UUID.randomUUID();
        List<String> rows = IntStream.rangeClosed(10, 35)
                .mapToObj(n -> "{\"kind\": \"city\", \"name\": \"" + word + " " + n + "\"}")
                .toList();
        Invented.post(User.with("analyst"), "entities/import", "{\"entities\": " + rows + "}", 201);
        Page page = openAs(User.with("reader"), "/register");
        byId(page, "q").fill(word);
        byId(page, "find").click();
        assertThat(page.locator("#entities tbody a").first()).hasText(word + " 10");
        page.locator("[rel=next]").click();
        assertThat(page.locator("#entities tbody a")).hasText(new String[] {word + " 35"});
    }

    @Test
    void aReaderAndAnotherEntitysAnalystSeeTheRatingButNoAnswers() throws IOException {
        Invented region = Invented.of("region");
        long action = region.act("nkr", 30, ASSESSED);
        String evidence = "/register/action?id=" + action;
        Assertions.assertThat(openAs(User.with("committee"), evidence).content())
                .contains("Confidential boilers");

        for (User outsider : List.of(User.with("reader"), User.create("analyst").limitTo())) {
            Page page = openAs(outsider, region.page());
            assertThat(page.locator("#rating-nkr .grade")).hasText("ESG-II");
            assertThat(page.locator("[id^=propose-], #edit, .report, main a[href^='/committee']"))
                    .hasCount(0);
            Assertions.assertThat(csv(page))
                    .contains("ESG-II")
                    .doesNotContain(User.with("analyst").name());
            page.navigate(evidence);
            assertThat(page.locator("#action .grade")).hasText("ESG-II");
            assertThat(page.locator("#report, #correct, #result-score")).hasCount(0);
            Assertions.assertThat(page.content())
                    .doesNotContain("Confidential boilers", User.with("analyst").name());
            for (String closed : List.of(
                    evidence + "&download=report",
                    "/register/compare?before=" + action + "&after=" + action,
                    "/register/propose?replaces=" + action,
                    "/register/propose?methodology=nkr&entity=" + region.id(),
                    "/register/edit",
                    "/register/edit?id=" + region.id())) {
                Assertions.assertThat(page.navigate(closed).status()).as(closed).isEqualTo(403);
            }
        }
    }

    @Test
    void thePastIsShownOnTheEntityAndInTheStatistics() {
        Invented city = Invented.of("city");
        // No other test has a rating in these years. Shares do not depend on how often this one has run.
        LocalDate start = LocalDate.of(2003, 3, 1);
        city.act("nkr", (int) ChronoUnit.DAYS.between(start, Invented.daysAgo(0)), ASSESSED);
        Page page = openAs(User.with("reader"), city.page() + "&lang=en");
        assertThat(byId(page, "rating-nkr")).containsText("expired");
        byId(page, "asOf").fill("01.03.2004");
        byId(page, "show").click();
        assertThat(byId(page, "rating-nkr")).containsText("stable");

        page.navigate("/statistics?methodology=nkr&kind=city&to=2004-03-01");
        assertThat(page.locator("#distribution tbody tr").nth(1)).containsText("100.0");
        Locator row = page.locator("#transitions [data-grade=ESG-II]");
        assertThat(row.locator(".same b")).hasText("100.0");
        row.locator(".same a").click();
        assertThat(page.locator("#listed .grade").first()).hasText("ESG-II");
        page.goBack();
        byId(page, "from").fill("2003-03-01");
        byId(page, "to").fill("2004-03-02");
        byId(page, "show").click();
        assertThat(row.locator("td:nth-last-child(2) b")).hasText("100.0");
        byId(page, "withdrawn").selectOption("without");
        byId(page, "show").click();
        assertThat(row.locator("td").last()).hasText("0");
    }

    @Test
    void staffSeeTheFactorsAgainstPeersOnceThereAreNine() {
        // Ten cities have S at 3 + 1. One then loses equal access, which costs half a point.
        String industry = UUID.randomUUID().toString();
        List<Invented> cities = IntStream.rangeClosed(0, 9)
                .mapToObj(n -> Invented.of("city", industry))
                .toList();
        cities.forEach(city -> city.act("nkr", 30, ASSESSED));
        Invented own = cities.get(9);
        own.act("nkr", 0, ASSESSED.replace("\"equal\"", "\"some-lack\""));

        Page page = openAs(User.with("analyst"), own.page() + "&lang=en");
        page.locator("#scorecard-nkr .factors").click();
        assertThat(page.locator("main")).containsText(industry);
        assertThat(page.locator("#peers tbody tr").nth(1).locator(".number"))
                .hasText(new String[] {"3.5", "−0.5", "4", "4", "4"});
        checkLayout(page, "peers-en");

        Page reader = openAs(User.with("reader"), own.page());
        assertThat(reader.locator(".factors")).hasCount(0);
        Assertions.assertThat(reader.navigate(page.url()).status()).isEqualTo(403);
    }

    @Test
    void aRankingIsApprovedAndShowsOnItsEntity() throws IOException {
        Invented company = Invented.of("company");
        String cohort = Project.read("examples/forbes-cohort.json")
                .replaceFirst(
                        "\"name\": \"(?:[^\"\\\\]|\\\\.)*\"",
                        Matcher.quoteReplacement("\"name\": " + Json.createValue(company.name())))
                .replaceFirst("\\{", "{\"reason\": \"Invented\",");
        int id = Invented.post(User.with("analyst"), "rankings/forbes/2011/proposals", cohort, 201)
                .getInt("id");
        Page page = openAs(User.with("committee"), "/committee?lang=en");
        page.locator("#rankings a[href$='id=" + id + "']").click();
        assertThat(byId(page, "lines")).containsText(company.name());
        page.onDialog(Dialog::accept);
        byId(page, "approve").click();
        byId(page, "published").click();
        Assertions.assertThat(csv(page)).contains(company.name().replace("\"", "\"\""));
        page.getByText(company.name()).click();
        assertThat(byId(page, "places")).containsText("2011");
        assertThat(page.locator("#places td").last()).hasText(Pattern.compile("^\\s*\\d+\\.\\d{3}\\s*Platinum"));
    }

    @Test
    void theCommitteeRecordsAReview() {
        String conclusion = AWKWARD + UUID.randomUUID();
        Page page = openAs(User.with("committee"), "/committee/reviews?methodology=expert-ra&lang=en");
        byId(page, "save").click();
        assertThat(page.locator(".field .faults")).hasText("Fill in this field.");
        byId(page, "conclusion").fill(conclusion);
        byId(page, "save").click();
        assertThat(page.locator("#reviews li", new Page.LocatorOptions().setHasText(conclusion)))
                .containsText("Expert RA");
        assertThat(byId(openAs(User.with("analyst"), "/committee/reviews"), "save"))
                .hasCount(0);
    }

    @Test
    void aMistypedAddressIsExplained() {
        Invented region = Invented.of("region");
        long action = region.act("nkr", 30, ASSESSED);
        String propose = "/register/propose?entity=" + region.id();
        Page page = openAs(User.with("analyst"), "/register");
        Map<String, Integer> statuses = Map.ofEntries(
                entry("/register?kind=village&q=%00", 200),
                entry("/register/entity?id=999999999", 404),
                entry(region.page() + "&asOf=31.02.2026", 200),
                entry("/register/action?id=first", 400),
                entry("/register/compare?before=999999999&after=" + action, 200),
                entry("/register/rankings?methodology=forbes&year=99999999999", 404),
                entry(propose + "&methodology=forbes", 404),
                entry(propose + "&methodology=bik&kind=suspend", 400),
                entry(propose + "&methodology=bik&profile=office", 400),
                entry(propose + "&methodology=bik&start=gone", 404),
                entry("/committee/proposal?id=999999999", 404),
                entry("/committee/ranking", 400),
                entry("/statistics?from=2999-01-01", 200),
                entry("/statistics?methodology=forbes", 200));
        statuses.forEach((address, status) -> {
            Assertions.assertThat(page.navigate(address).status()).as(address).isEqualTo(status);
            assertThat(page.locator("#notices .error")).hasCount(status == 200 ? 1 : 0);
        });
        Assertions.assertThat(page.navigate("/statistics?to=0001-01-01").status())
                .isEqualTo(200);
    }

    private static String csv(Page page) throws IOException {
        return Files.readString(page.waitForDownload(
                        () -> page.locator("[href$='download=csv']").click())
                .path());
    }
}
