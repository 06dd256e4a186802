package org.esgrating.it.browser;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;

/** What the tests do on the pages of the tables. */
final class TablePage {

    private TablePage() {}

    static void upload(Page page, String fileName, String csv) {
        upload(page, fileName, csv.getBytes(UTF_8));
    }

    static void upload(Page page, String fileName, byte[] content) {
        BrowserTest.byId(page, "file").setInputFiles(new FilePayload(fileName, "application/octet-stream", content));
        BrowserTest.byId(page, "send").click();
    }

    /** The cells of the results in a column, counted from 1. */
    static Locator column(Page page, int column) {
        return page.locator("#results .line > td:nth-child(" + column + ")");
    }

    static void sortBy(Page page, String heading) {
        page.locator("#results th")
                .getByText(heading, new Locator.GetByTextOptions().setExact(true))
                .click();
        page.waitForLoadState();
    }

    static byte[] download(Page page, String link) {
        try {
            return Files.readAllBytes(
                    page.waitForDownload(BrowserTest.byId(page, link)::click).path());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String downloadCsv(Page page) {
        return new String(download(page, "csv"), UTF_8);
    }
}
