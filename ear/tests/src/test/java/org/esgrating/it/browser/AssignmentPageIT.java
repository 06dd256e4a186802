package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.esgrating.it.browser.TablePage.column;
import static org.esgrating.it.browser.TablePage.upload;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.charset.StandardCharsets;
import org.assertj.core.api.Assertions;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

class AssignmentPageIT extends BrowserTest {
    private static final String YEARS = """
            Субъект РФ;Год;Численность населения, тыс. человек;Площадь территории
            Север;2022;1 480,1;48000
            Север;2023;1 500,7;48000
            Юг;2023;640;91000
            Запад;2023;700;12000
            """;

    @Test
    void aRefusedTableIsAssignedAndTheAssignmentServesTheNextFile() {
        Page page = openAs(User.create("reader"), "/tables?kind=bik");
        byId(page, "choice").selectOption("region");
        upload(page, "годы.csv", YEARS);
        assertThat(byId(page, "refusal")).isVisible();

        byId(page, "assign").click();
        page.check("[name=accept-A]");
        page.fill("[name=keep-B]", "2023");
        page.check("[name=accept-C]");
        page.selectOption("[name=to-D]", "area-km2");
        page.fill("[name=times-D]", "тысяча");
        page.selectOption("[name=row-5]", "skip");
        byId(page, "saveAs").fill("Росстат");
        byId(page, "apply").click();
        assertThat(page.locator("main")).containsText("У столбца D указан множитель «тысяча»");
        checkLayout(page, "assignment-ru");
        page.fill("[name=times-D]", "");
        byId(page, "apply").click();

        assertThat(column(page, 3)).hasText(new String[] {"Север", "Юг"});
        assertThat(byId(page, "reading")).containsText("1500700");
        assertThat(byId(page, "account")).containsText("использовано: 2, пропущено: 2, отклонено: 0");
        checkLayout(page, "assigned-ru");

        page.locator("#results").getByText("Север").click();
        assertThat(byId(page, "places").locator("tr", new Locator.LocatorOptions().setHasText("Численность")))
                .containsText("1 из 2");
        assertThat(byId(page, "movement").locator("thead th")).hasText(new String[] {"2022", "2023"});
        byId(page, "find-way").click();
        assertThat(byId(page, "way-up")).isVisible();
        Assertions.assertThat(TablePage.download(page, "report"))
                .startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
        checkLayout(page, "row-ru");
        byId(page, "back").click();

        byId(page, "another").click();
        byId(page, "choice").selectOption("region");
        byId(page, "savedAssignment").selectOption("Росстат");
        checkLayout(page, "assignment-saved-ru");
        upload(page, "годы.csv", YEARS);
        assertThat(column(page, 3)).hasText(new String[] {"Север", "Юг", "Запад"});

        byId(page, "another").click();
        page.click("[name=forget]");
        assertThat(byId(page, "savedAssignment")).hasCount(0);
    }
}
