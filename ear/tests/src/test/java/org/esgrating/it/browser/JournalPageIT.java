package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

class JournalPageIT extends BrowserTest {

    @Test
    void anAdminSeesWhoIssuedAKeyAndAReaderDoesNot() {
        User reader = User.create("reader");
        reader.newKey();
        Page page = openAs(User.ADMIN, "/register/journal");
        checkLayout(page, "journal-ru");

        byId(page, "type").selectOption("key-issued");
        byId(page, "find").click();
        assertThat(page.locator("#events tr", new Page.LocatorOptions().setHasText(reader.name())))
                .containsText("Выдан ключ API");

        page.navigate("/register/journal?type=account-created");
        assertThat(page.locator("#events tbody tr").first()).containsText("Читатель");
        assertThat(page.locator("#events tbody tr").first()).containsText("МСК");

        assertThat(openAs(reader, "/register/journal?type=key-issued&lang=en").locator(".empty"))
                .hasText("There are no such events.");
    }
}
