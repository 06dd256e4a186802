package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.esgrating.it.browser.TablePage.column;
import static org.esgrating.it.browser.TablePage.upload;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import jakarta.json.JsonObject;
import java.util.stream.Collectors;
import org.assertj.core.api.Assertions;
import org.esgrating.it.support.Project;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

class RankedTablesIT extends BrowserTest {

    private static final String RESULTS = """
            key;name;source;points
            north;"ООО ""Северная ромашка"" & Co";2;80
            ;"ООО ""Северная рамашка"" & Co";%s;50
            south;<script>alert(1)</script>;2;40
            south;;3;10
            """;

    @Test
    void aCohortIsRankedWithItsJurysVotes() {
        Page page = open("/tables?kind=forbes");
        checkLayout(page, "forbes-form-ru");
        byId(page, "example").click();
        assertThat(column(page, 2)).hasCount(7);
        assertThat(byId(page, "propose")).hasCount(0);
        checkLayout(page, "forbes-ru");
        assertThat(page.locator("#results")).containsText("«Выбросы парниковых газов: сравнение с отраслью»");
        assertThat(page.locator("#results")).not().containsText("e.impact");
        // The example's two jurors both raise it, by one grade.
        assertThat(cellsOf(page, "Рудный яр").nth(4)).hasText("Платина");
        assertThat(page.locator("#results"))
                .containsText("повысить — 2, оставить — 0, понизить — 0. Уровень по баллу — Золото.");

        page.navigate("/tables?kind=forbes");
        upload(page, "cohort.csv", votingOn("rudny-yar", "наверное"));
        assertThat(byId(page, "refusal")).containsText("Строка 3, столбец A");

        page.navigate("/tables?kind=forbes");
        upload(page, "cohort.csv", votingOn("rudny-yar", "понизить"));
        assertThat(page.locator("#results")).containsText("повысить — 2, оставить — 0, понизить — 1.");
        byId(page, "grade").selectOption("Platinum");
        byId(page, "filter").click();
        assertThat(column(page, 5)).hasText(new String[] {"Платина", "Платина"});
        page.locator("[data-language=en]").click();
        checkLayout(page, "forbes-en");
        Assertions.assertThat(TablePage.downloadCsv(page)).contains("rudny-yar", "neither assigned nor confirmed");
    }

    @Test
    void similarNamesAreJoinedOnlyWhenTickedAndTheRankingIsProposedSo() {
        User analyst = User.with("analyst");
        Page page = openAs(analyst, "/tables?kind=infragreen&lang=en");
        checkLayout(page, "infragreen-form-en");
        rank(page, "3");
        assertThat(column(page, 2)).hasCount(3);
        assertThat(page.locator(".pairs")).hasText("ООО \"Северная рамашка\" & Co → ООО \"Северная ромашка\" & Co");
        checkLayout(page, "infragreen-en");

        page.locator("[name=pair-0]").check();
        byId(page, "join").click();
        assertThat(column(page, 2))
                .hasText(new String[] {"ООО \"Северная ромашка\" & Co", "<script>alert(1)</script>"});
        assertThat(column(page, 6)).hasText(new String[] {"2", "2"});
        Assertions.assertThat(TablePage.downloadCsv(page).lines()).hasSize(3);

        byId(page, "year").fill("1999");
        byId(page, "reason").fill("Invented");
        byId(page, "propose").click();
        assertThat(byId(page, "year")).hasAttribute("aria-invalid", "true");
        assertThat(column(page, 2)).hasCount(2);
        byId(page, "year").fill("2001");
        byId(page, "propose").click();
        page.waitForURL("**/committee/ranking?id=*");
        String proposal = "/api/v1/ranking-proposals/" + page.url().replaceFirst(".*=", "");
        JsonObject stored = analyst.to(proposal).get().expect(200).json();
        Assertions.assertThat(stored.getInt("year")).isEqualTo(2001);
        Assertions.assertThat(stored.getInt("total")).isEqualTo(2);
        analyst.to(proposal + "/cancel").postJson("{}").expect(200);
    }

    @Test
    void aJoinThatGivesOneSourceTwoResultsCanBeUndone() {
        Page page = open("/tables?kind=infragreen");
        rank(page, "2");
        page.locator("[name=pair-0]").check();
        byId(page, "join").click();
        assertThat(byId(page, "refusal")).containsText("два результата");
        checkLayout(page, "infragreen-refused-ru");

        page.locator("[name=pair-0]").uncheck();
        byId(page, "join").click();
        assertThat(column(page, 2)).hasCount(3);
        checkLayout(page, "infragreen-ru");
    }

    private static void rank(Page page, String sourceOfMisspeltName) {
        byId(page, "choice").selectOption("2023");
        upload(page, "results.csv", RESULTS.formatted(sourceOfMisspeltName));
    }

    /** The example's cohort, with one more juror, who votes on one company. */
    private static String votingOn(String key, String vote) {
        return Project.read("examples/forbes-cohort.csv")
                .lines()
                .map(row ->
                        (row.startsWith("key,") ? "vote: Juror" : row.startsWith(key + ",") ? vote : "") + "," + row)
                .collect(Collectors.joining("\n"));
    }

    private static Locator cellsOf(Page page, String company) {
        return page.locator("#results .line", new Page.LocatorOptions().setHasText(company))
                .locator("td");
    }
}
