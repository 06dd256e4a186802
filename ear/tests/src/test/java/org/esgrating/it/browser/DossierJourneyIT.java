package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.esgrating.it.browser.Invented.AWKWARD;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.assertj.core.api.Assertions;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

/** From a table of statistics, through a region's own answers, to a rating whose file an auditor can verify. */
class DossierJourneyIT extends BrowserTest {
    private static final String DOCUMENT = "Invented figures of the census";

    @Test
    void aTableBecomesARatingThatCanBeVerified() throws IOException, NoSuchAlgorithmException {
        Invented region = Invented.of("region");
        Page analyst = startDossiers(region);
        Page respondent = open(invite(analyst) + "&lang=ru");
        respondent.setViewportSize(390, 800);
        respondent.onDialog(Dialog::accept);
        answerAndSubmit(respondent);
        sendOneAnswerBack(analyst, respondent);

        long action;
        try (TemporaryRules ignored = new TemporaryRules(2, 2)) {
            byId(analyst, "tab-propose").click();
            byId(analyst, "propose").click();
            assertThat(byId(analyst, "dossier")).containsText("the respondent's answer, accepted: 2");
            objectAndReply(respondent, analyst);
            action = approveByTwo(region, respondent);
        }

        analyst.navigate("/register/action?id=" + action);
        Map<String, byte[]> archive =
                unzip(analyst.waitForDownload(() -> byId(analyst, "archive").click()));
        for (String line : new String(archive.get("SHA256SUMS"), UTF_8).lines().toList()) {
            Assertions.assertThat(line).isEqualTo(sha256(archive.get(line.substring(66))) + line.substring(64));
        }
        byte[] record = archive.get("action-" + action + ".txt");
        Assertions.assertThat(sha256(record))
                .isEqualTo(Invented.get("actions/" + action).getString("hash"));
        Assertions.assertThat(new String(record, UTF_8))
                .contains(sha256(DOCUMENT.getBytes(UTF_8)), "Invented statistics", "73.5");
        Assertions.assertThat(archive.keySet()).hasSize(7).anyMatch(name -> name.matches("documents/\\d+-[^/<>]+"));
    }

    @Test
    void twoAnalystsOnStalePagesLoseNothing() {
        Invented region = Invented.of("region");
        Page first = openAs(User.with("analyst"), region.page() + "&lang=en");
        byId(first, "propose-bik-rate").click();
        byId(first, "create").click();
        type(first, "population", "1200000");
        Page second = openAs(User.create("analyst"), first.url().replace(Http.baseUrl(), ""));

        type(first, "population", "1300000");
        second.locator("[name='answer:area-km2']").fill("many");
        answer(second, "s.life.years").fill("74");
        assertThat(byId(second, "unsaved")).isVisible();
        assertThat(second.locator(".questionnaire[aria-busy]")).hasCount(0);

        first.reload();
        assertThat(first.locator("[name='answer:population']")).hasValue("1300000");
        assertThat(first.locator("[name='answer:s.life.years']")).hasValue("74");
        assertThat(first.locator("[name='answer:area-km2']")).isEmpty();
    }

    /** Leaves the analyst on the region's dossier. */
    private Page startDossiers(Invented region) {
        String table =
                "key,name,profile,population,area-km2\nr01,\"%s\",region,1500700,27100\nr02,Invented %s,region,905900,\n"
                        .formatted(region.name().replace("\"", "\"\""), UUID.randomUUID());
        Page page = openAs(User.with("analyst"), "/dossiers?lang=en");
        byId(page, "from-table").click();
        byId(page, "file").setInputFiles(new FilePayload("regions.csv", "text/csv", table.getBytes(UTF_8)));
        byId(page, "questionnaire").selectOption("bik");
        byId(page, "source").fill("Invented statistics");
        byId(page, "addEntities").check();
        byId(page, "start").click();
        assertThat(page.locator("#started a")).hasCount(2);
        checkLayout(page, "dossiers-started-en");
        page.locator("#started a").first().click();
        assertThat(page.locator(".lead")).containsText(region.name());
        assertThat(byId(page, "live-progress")).containsText("2 of");
        assertThat(byId(page, "live-range")).isVisible();
        return page;
    }

    private static String invite(Page analyst) {
        byId(analyst, "tab-respondent").click();
        byId(analyst, "name").fill(AWKWARD);
        byId(analyst, "invite").click();
        return byId(analyst, "link").textContent();
    }

    private static void answerAndSubmit(Page page) {
        assertThat(page.locator("[name='answer:population']")).hasValue(Pattern.compile("1\\D?500\\D?700"));
        assertThat(page.locator("#live-grade, [name='answer:modifier'], [name^='note:']"))
                .hasCount(0);
        Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .isEqualTo(390);
        byId(page, "next-section").click();
        byId(page, "next-section").click();
        type(page, "s.life.years", "75,3");
        type(page, "s.unemployment.pct", "3,6");
        byId(page, "next").click();
        byId(page, "file").setInputFiles(new FilePayload("<i>перепись.txt", "text/plain", DOCUMENT.getBytes(UTF_8)));
        byId(page, "about").selectOption("question:s.life.years");
        byId(page, "attach").click();
        assertThat(page.locator("#files a")).hasText("<i>перепись.txt");
        byId(page, "to-submit").click();
        byId(page, "send").click();
        assertThat(byId(page, "stage")).containsText("Ответы переданы аналитику");
    }

    private void sendOneAnswerBack(Page analyst, Page respondent) {
        byId(analyst, "tab-review").click();
        Locator life = byId(analyst, "review-s.life.years");
        assertThat(life).containsText(AWKWARD);
        life.locator("summary").click();
        life.locator("textarea").fill("The document says 73.5");
        checkLayout(analyst, "dossier-review-en");
        byId(analyst, "decide").click();
        assertThat(byId(analyst, "stage")).hasText("sent back");

        respondent.reload();
        byId(respondent, "tab-answers").click();
        assertThat(respondent.locator(".question")).hasCount(1);
        assertThat(respondent.locator(".returned")).containsText("The document says 73.5");
        type(respondent, "s.life.years", "73,5");
        byId(respondent, "tab-review").click();
        byId(respondent, "send").click();
        assertThat(byId(respondent, "stage")).containsText("Ответы переданы аналитику");
    }

    private void objectAndReply(Page respondent, Page analyst) {
        respondent.reload();
        assertThat(byId(respondent, "proposed-grade"))
                .hasText(byId(analyst, "proposed-grade").textContent());
        byId(respondent, "objection-question").selectOption("s.life.years");
        byId(respondent, "objection-text").fill(AWKWARD);
        byId(respondent, "object").click();
        assertThat(respondent.locator(".objections")).containsText(AWKWARD);
        Assertions.assertThat(respondent.evaluate("document.documentElement.scrollWidth"))
                .isEqualTo(390);
        checkLayout(respondent, "respondent-notice-ru");
        byId(respondent, "end-notice").click();
        assertThat(byId(respondent, "notice-over")).isVisible();

        analyst.reload();
        assertThat(byId(analyst, "waiting")).containsText("1 objection awaits");
        analyst.locator("[name=reply]").fill("The census stands");
        analyst.locator("[name=replyTo]").click();
        assertThat(byId(analyst, "waiting")).hasCount(0);
    }

    /** Returns the action's id. */
    private long approveByTwo(Invented region, Page respondent) {
        int proposal = Invented.get("proposals?entity=" + region.id())
                .getJsonArray("proposals")
                .getJsonObject(0)
                .getInt("id");
        Page member = openAs(User.with("committee"), "/committee/proposal?lang=en&id=" + proposal);
        member.onDialog(Dialog::accept);
        assertThat(member.locator(".objections")).containsText("The census stands");
        byId(member, "reason").fill("The reply is sound");
        byId(member, "approve").click();
        assertThat(byId(member, "status")).containsText("for: 1 of 2");
        long action = Invented.post(
                        User.with("analyst", "committee"),
                        "proposals/" + proposal + "/approve",
                        "{\"reason\": \"Agreed\"}",
                        200)
                .getJsonArray("actions")
                .getJsonObject(0)
                .getInt("id");
        respondent.reload();
        assertThat(byId(respondent, "stage")).containsText("Комитет принял решение");
        byId(respondent, "complaint-text").fill("Still too low");
        byId(respondent, "complain").click();
        assertThat(byId(respondent, "complaints").locator("li")).containsText("Still too low");
        return action;
    }

    private static void type(Page page, String question, String typed) {
        page.locator("[name='answer:" + question + "']").fill(typed);
        assertThat(page.locator(".questionnaire[aria-busy]")).hasCount(0);
        assertThat(byId(page, "saved")).isVisible();
    }

    private static Map<String, byte[]> unzip(Download download) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(download.path()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return entries;
    }

    private static String sha256(byte[] bytes) throws NoSuchAlgorithmException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    }
}
