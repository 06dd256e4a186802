package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import jakarta.json.Json;
import java.util.concurrent.ThreadLocalRandom;
import org.esgrating.it.servers.SuiteServer;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

class WatchlistPagesIT extends BrowserTest {
    @Test
    void aBankSavesATableSeesItsSharesAndReachesABorrower() {
        String oktmo = "03" + ThreadLocalRandom.current().nextInt(100_000, 1_000_000);
        RatedRegion.add(
                Json.createObjectBuilder().add("name", Invented.AWKWARD + oktmo).add("oktmo", oktmo));
        Page page = openAs(User.with("reader"), "/register/watchlists");

        byId(page, "name").fill(Invented.AWKWARD);
        upload(page, "key,oktmo,exposure\na,%s,300\nb,12,100\n".formatted(oktmo));
        assertThat(page.locator("#shares tr[data-grade='ESG-IV']")).containsText("75,0");
        assertThat(page.locator("#changes tr[data-type='assigned']")).containsText("300,00");
        checkLayout(page, "watchlist-ru");

        upload(page, "oktmo\n%s\n".formatted(oktmo));
        assertThat(page.locator("#shares tr[data-grade='ESG-IV']")).containsText("100,0");
        page.locator("#borrowers a").click();
        assertThat(page.locator("h1")).containsText(Invented.AWKWARD + oktmo);

        page.navigate("/register/watchlists?lang=en");
        assertThat(page.locator("#watchlists")).containsText(Invented.AWKWARD);
        SuiteServer.assumeSetting("ESG_WEBHOOK_HOSTS");
        byId(page, "url").fill("https://hooks.bank.example/");
        byId(page, "add").click();
        assertThat(page.locator(".faults")).containsText("ESG_WEBHOOK_HOSTS");
        checkLayout(page, "watchlists-en");
    }

    private static void upload(Page page, String csv) {
        byId(page, "file").setInputFiles(new FilePayload("loans.csv", "text/csv", csv.getBytes(UTF_8)));
        byId(page, "save").click();
    }
}
