package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.util.UUID;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

class AdminPagesIT extends BrowserTest {

    private static final String AWKWARD = "<script>alert(1)</script> ООО \"Ромашка\" & Co";

    @Test
    void aUserIsCreatedAndGivenAKeyThatWorksUntilItIsRevoked() {
        String name = "банк-" + UUID.randomUUID();
        Page page = openAs(User.ADMIN, "/admin");
        page.onDialog(Dialog::accept);
        byId(page, "name").fill(name);
        byId(page, "password").fill("short");
        page.locator("[value=reader]").check();
        byId(page, "create").click();
        assertThat(byId(page, "password")).hasAttribute("aria-invalid", "true");
        checkLayout(page, "admin-ru");

        byId(page, "password").fill("an invented password");
        byId(page, "create").click();
        assertThat(page.locator("h1")).hasText(name);
        byId(page, "label").fill(AWKWARD);
        byId(page, "issue").click();
        String key = byId(page, "new-key").textContent();
        assertThat(byId(page, "keys")).containsText(AWKWARD);
        assertEquals(name, signedWith(key).get().expect(200).json().getString("name"));
        checkLayout(page, "admin-user-ru");

        page.reload();
        assertThat(byId(page, "new-key")).hasCount(0);
        assertThat(page.locator("#keys tbody tr")).hasCount(1);

        page.locator("[name=revoke]").click();
        assertThat(page.locator(".notice.success")).hasText("Ключ отозван.");
        signedWith(key).get().expect(401);
    }

    @Test
    void aUserIsGivenARoleLimitedToAnEntityAndDisabled() {
        User user = User.create("reader");
        String mark = UUID.randomUUID().toString();
        int entity = User.ADMIN
                .to("/api/v1/entities")
                .postJson(Json.createObjectBuilder()
                        .add("kind", "company")
                        .add("name", AWKWARD + " " + mark)
                        .build()
                        .toString())
                .expect(201)
                .json()
                .getInt("id");
        Page page = openAs(User.ADMIN, "/admin/user?lang=en&id=" + user.id());
        page.onDialog(Dialog::accept);

        page.locator("[value=analyst]").check();
        byId(page, "save-roles").click();
        assertThat(page.locator(".notice.success")).hasText("The roles have been saved.");
        byId(page, "q").fill(mark);
        byId(page, "find").click();
        page.locator("[name=allow]").click();
        assertThat(page.locator("[name=remove]")).hasCount(1);
        assertThat(byId(page, "entities")).containsText(AWKWARD);
        checkLayout(page, "admin-user-en");
        JsonObject stored = user.to("/api/v1/me").get().expect(200).json();
        assertEquals("[\"analyst\",\"reader\"]", stored.get("roles").toString());
        assertEquals("[" + entity + "]", stored.get("entities").toString());

        byId(page, "disable").click();
        assertThat(byId(page, "enable")).isVisible();
        user.to("/api/v1/me").get().expect(401);
    }

    @Test
    void onlyAnAdminChecksTheRegister() {
        Page page = openAs(User.ADMIN, "/admin/integrity?lang=en");
        byId(page, "check").click();
        assertThat(byId(page, "verdict")).hasText("No breach was found.");
        checkLayout(page, "admin-integrity-en");

        assertThat(openAs(User.with("analyst"), "/admin/integrity?lang=en").locator("h1"))
                .hasText("You may not open this page");
    }

    private static Http signedWith(String key) {
        return Http.to("/api/v1/me").header("Authorization", "Bearer " + key);
    }
}
