package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import jakarta.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

/** The invented edition takes effect in 2950, after the dates of every other test. */
class EditionPagesIT extends BrowserTest {

    private final User analyst = User.with("analyst");
    private final User member = User.with("committee");
    private final String name = "own-" + UUID.randomUUID();
    private final String region = "<script>alert(1)</script> \"Ромашка\" & Co " + name;

    @Test
    void anEditionIsLoadedItsImpactReadAndASecondPersonApprovesIt() throws IOException {
        RatedRegion.add(Json.createObjectBuilder().add("name", region));
        Page page = openAs(analyst, "/editions");
        Path builtIn = page.waitForDownload(page.locator("[href$='nkr&download=2020-12-31']")::click)
                .path();
        String definition = Files.readString(builtIn).replace("edition: \"2020-12-31\"", "edition: " + name);

        propose(page, definition.replace("e.heating", "e.boilers"));
        assertThat(page.locator(".faults, .notice.error").getByText("e.heating").first())
                .isVisible();
        checkLayout(page, "editions-ru");

        propose(page, definition.replace("ESG-III, score: \"> 2.5\"", "ESG-III, score: \">= 2.5\""));
        assertThat(page.locator("h1")).containsText(name);
        assertThat(page.locator(".facts").first()).containsText("Вымышленное <b>основание</b>");
        assertThat(byId(page, "approve")).hasCount(0);
        checkLayout(page, "edition-ru");

        Page deciding = openAs(member, page.url().substring(Http.baseUrl().length()) + "&lang=en");
        deciding.onDialog(Dialog::accept);
        assertThat(deciding.locator("#impact tr", new Page.LocatorOptions().setHasText(name))
                        .locator("td"))
                .hasText(new String[] {region, "ESG-IV", "2.500", "ESG-III", "2.500", "the grade would rise"});
        assertThat(deciding.locator("#edition-changes")).containsText("from nkr/");
        checkLayout(deciding, "edition-en");
        byId(deciding, "approve").click();
        assertThat(byId(deciding, "status")).hasText("approved");
        deciding.navigate("/editions");
        assertThat(deciding.locator("[href$='download=" + name + "']")).isVisible();
        checkLayout(deciding, "editions-en");
    }

    private static void propose(Page page, String definition) {
        byId(page, "methodology").selectOption("nkr");
        byId(page, "file").setInputFiles(new FilePayload("own.yaml", "application/yaml", definition.getBytes(UTF_8)));
        byId(page, "effectiveFrom").fill("01.01.2950");
        byId(page, "reason").fill("Вымышленное <b>основание</b>");
        byId(page, "propose").click();
    }

    @Test
    void aWeightIsChangedInTheFormTriedAndProposed() {
        Page page = openAs(analyst, "/editions/draft?methodology=bik&edition=2022-07-12&lang=en");
        Locator water = page.locator("[name='weight:industrial:e.water']");
        water.fill("five");
        byId(page, "on-ratings").click();
        assertThat(page.locator("div.notice.error")).containsText("e.water (industrial)");
        water.fill("5");
        page.locator("[name='parameter:weak-points']").fill("24.5");
        byId(page, "on-ratings").click();
        assertThat(page.locator("#edition-changes")).containsText("water: weight 4 → 5");
        assertThat(page.locator("#impact")).isVisible();
        byId(page, "file").setInputFiles(Project.file("examples/bik-regions.csv"));
        byId(page, "on-table").click();
        assertThat(page.locator("#table-impact")).containsText("the grade would stay");
        checkLayout(page, "edition-draft-en");

        byId(page, "definition-edition").fill(name);
        byId(page, "effectiveFrom").fill("2950-01-01");
        byId(page, "reason").fill("Invented");
        byId(page, "propose").click();
        assertThat(page.locator("h1")).containsText(name);
        assertThat(page.locator("#edition-changes")).containsText("Parameter weak-points: 0 → 24.5");
        checkLayout(page, "edition-changes-en");
    }

    @Test
    void aNewMethodologyIsUploadedAndWaitsOnTheListOfWork() {
        String id = name.substring(0, 12);
        String definition = Project.read("examples/definitions/borrower.yaml").replace("id: borrower", "id: " + id);
        Page page = openAs(analyst, "/editions?lang=ru");
        byId(page, "file").setInputFiles(new FilePayload("own.yaml", "application/yaml", definition.getBytes(UTF_8)));
        byId(page, "effectiveFrom").fill("01.01.2950");
        byId(page, "reason").fill("Вымышленное");
        byId(page, "propose").click();

        assertThat(page.locator("#edition-changes")).containsText("Это новая методология");
        checkLayout(page, "edition-new-ru");
        assertThat(openAs(member, "/committee").getByText(id).first()).isVisible();
    }
}
