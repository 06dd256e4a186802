package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.esgrating.it.browser.TablePage.column;
import static org.esgrating.it.browser.TablePage.sortBy;
import static org.esgrating.it.browser.TablePage.upload;

import com.microsoft.playwright.Page;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.esgrating.it.support.Http;
import org.junit.jupiter.api.Test;

class ScoredTablesIT extends BrowserTest {

    private static final String HEADER = "key;name;profile;e.spending;e.green-procurement;s.access;"
            + "s.invests-in-infrastructure;g.compliance;g.digital-services\n";

    // Under NKR these answers score 2.5, which is ESG-IV; equal access adds 0.2, and makes it ESG-III.
    private static final String LOWER = ";government;steady-improvement;да;some-lack;да;compliant;да\n";
    private static final String HIGHER = LOWER.replace("some-lack", "equal");

    @Test
    void aFileIsScoredSortedFilteredAndDownloaded() {
        Page page = open("/tables?kind=nkr");
        checkLayout(page, "tables-ru");
        upload(
                page,
                "регионы <b> & Co.csv",
                HEADER
                        + "r1;<script>alert(1)</script>" + LOWER
                        + "r2;Ёлкино" + LOWER.replaceFirst("да", "может быть")
                        + "r3;\"ООО \"\"Ромашка\"\" & Co\"" + HIGHER);

        assertThat(column(page, 3))
                .hasText(new String[] {"<script>alert(1)</script>", "Ёлкино", "ООО \"Ромашка\" & Co"});
        assertThat(page.locator("h1")).hasText("регионы <b> & Co.csv");
        assertThat(column(page, 5)).hasText(new String[] {"ESG-IV", "—", "ESG-III"});
        assertThat(page.locator("#results"))
                .containsText("Строка 3, столбец E (e.green-procurement), в ячейке «может быть»");
        checkLayout(page, "table-results-ru");

        sortBy(page, "Балл");
        assertThat(column(page, 7)).hasText(new String[] {"2,500", "2,700", "—"});
        sortBy(page, "Балл");
        assertThat(column(page, 2)).hasText(new String[] {"r3", "r1", "r2"});
        byId(page, "q").fill("\"ромашка\" &");
        byId(page, "filter").click();
        assertThat(column(page, 2)).hasText(new String[] {"r3"});
        sortBy(page, "Ключ");
        assertThat(byId(page, "q")).hasValue("\"ромашка\" &");
        byId(page, "only-faulty").click();
        assertThat(column(page, 2)).hasText(new String[] {"r2"});

        Assertions.assertThat(TablePage.downloadCsv(page))
                .contains("r3;\"ООО \"\"Ромашка\"\" & Co\";government;ESG-III;ESG-III;2,7;", "столбец E");
        Assertions.assertThat(TablePage.download(page, "xlsx")).startsWith('P', 'K');
    }

    @Test
    void aLongTableComesInPagesAndOnlyItsOwnerSeesIt() {
        Page page = open("/tables?kind=nkr&lang=en");
        upload(
                page,
                "long.csv",
                IntStream.rangeClosed(1, 120)
                        .mapToObj(row -> "r" + row + ";Region " + row + (row % 2 == 0 ? HIGHER : LOWER))
                        .collect(Collectors.joining("", HEADER, "")));
        byId(page, "grade").selectOption("ESG-III");
        byId(page, "filter").click();
        page.locator("[rel=next]").click();
        assertThat(column(page, 2)).hasCount(10);
        assertThat(column(page, 2).first()).hasText("r102");
        checkLayout(page, "table-results-en");

        String address = page.url();
        assertThat(open(address + "&lang=en").locator("h1")).hasText("There is no such page");
        byId(page, "another").click();
        checkLayout(page, "tables-en");
        page.locator("#recent a").click();
        byId(page, "discard").click();
        assertThat(byId(page, "send")).isVisible();
        Assertions.assertThat(page.navigate(address).status()).isEqualTo(404);
    }

    @Test
    void aFormThatBreaksOffIsRefusedInWords() {
        String half =
                "--edge\r\nContent-Disposition: form-data; name=\"upload:file\"; filename=\"a.csv\"\r\n\r\nkey;na";
        Assertions.assertThat(Http.to("/tables?lang=en")
                        .post("multipart/form-data; boundary=edge", half)
                        .expect(400)
                        .text())
                .contains("The form did not arrive whole");
    }

    @Test
    void aMissingFileAndAnEmptyTemplateAreRefusedInWords() {
        Page page = open("/tables?kind=bik&lang=en");
        byId(page, "send").click();
        assertThat(page.locator(".faults").getByText("Choose a file.")).isVisible();

        upload(page, "empty.xlsx", TablePage.download(page, "table-region"));
        assertThat(byId(page, "refusal")).containsText("There is no row of data below the header.");
        assertThat(byId(page, "csv")).hasCount(0);
        checkLayout(page, "table-refused-en");
    }
}
