package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.esgrating.it.browser.TablePage.column;
import static org.esgrating.it.browser.TablePage.upload;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import jakarta.json.Json;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.assertj.core.api.Assertions;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

class RegisterTablesIT extends BrowserTest {

    private final User analyst = User.with("analyst");

    // No region's code starts with 00, and the code has no check digit.
    private final String oktmo = "00%09d".formatted(ThreadLocalRandom.current().nextInt(1_000_000) * 1000 + 1);
    private final String name = "<script>alert(1)</script> & Co " + UUID.randomUUID();

    @Test
    void entitiesAreCheckedFirstAndAddedOnlyWhenAskedFor() {
        Page page = openAs(analyst, "/tables?kind=entities");
        page.onDialog(Dialog::accept);
        checkLayout(page, "entities-form-ru");
        String table = "Название;Вид;ОКТМО;ИНН\n" + name + ";регион;" + oktmo + ";\n";
        upload(page, "объекты.csv", table + "ООО Ромашка;компания;;0012345674\n");
        assertThat(byId(page, "refusal")).containsText("Строка 3, столбец D");
        assertThat(byId(page, "add")).hasCount(0);
        checkLayout(page, "entities-refused-ru");

        byId(page, "another").click();
        upload(page, "объекты.csv", table);
        assertThat(column(page, 1)).hasText(new String[] {name});
        Assertions.assertThat(registered()).isZero();
        checkLayout(page, "entities-checked-ru");

        byId(page, "add").click();
        assertThat(page.locator(".notice.success")).containsText("Добавлено в реестр объектов: 1.");
        assertThat(byId(page, "add")).hasCount(0);
        Assertions.assertThat(registered()).isOne();
    }

    @Test
    void aPortfolioIsSummedByStandingAndGrade() {
        RatedRegion.add(Json.createObjectBuilder().add("name", name).add("oktmo", oktmo));
        Page page = openAs(User.with("reader"), "/tables?kind=portfolio&lang=en");
        assertThat(byId(page, "kind-entities")).hasCount(0);
        checkLayout(page, "portfolio-form-en");

        upload(
                page,
                "loans.csv",
                "key,oktmo,exposure\nloan-1,%s,1000.50\nloan-2,%s,200\nloan-3,12,30\n".formatted(oktmo, oktmo));

        assertThat(column(page, 3)).hasText(new String[] {name, name, ""});
        assertThat(column(page, 5)).hasText(new String[] {"ESG-IV (nkr)", "ESG-IV (nkr)", "—"});
        assertThat(page.locator("#results")).containsText("Row 4, column B");
        assertThat(sums(page, "ESG-IV")).hasText(new String[] {"ESG-IV", "2", "1,200.50"});
        assertThat(sums(page, "total")).hasText(new String[] {"total", "3", "1,230.50"});
        checkLayout(page, "portfolio-en");
        Assertions.assertThat(TablePage.downloadCsv(page)).contains("loan-1", "ESG-IV", "1000,5");
    }

    @Test
    void theirTemplatesAreReadBackAndStrangersHaveNeither() {
        Page page = openAs(analyst, "/tables?lang=en");
        for (String kind : List.of("portfolio", "entities")) {
            page.navigate("/tables?kind=" + kind);
            upload(page, "empty.xlsx", TablePage.download(page, "template"));
            assertThat(byId(page, "refusal")).containsText("There is no row of data below the header.");
            Http.to("/tables?kind=" + kind).get().expect(404);
        }
    }

    private int registered() {
        return analyst.to("/api/v1/entities?oktmo=" + oktmo)
                .get()
                .expect(200)
                .json()
                .getInt("total");
    }

    private static Locator sums(Page page, String label) {
        return page.locator("#sums tr", new Page.LocatorOptions().setHasText(label))
                .locator("td");
    }
}
