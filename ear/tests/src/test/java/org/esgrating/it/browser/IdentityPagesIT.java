package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Page;
import java.util.concurrent.ThreadLocalRandom;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

class IdentityPagesIT extends BrowserTest {

    @Test
    void aSecondPersonConfirmsAnIdentifierAndADuplicate() {
        Invented city = Invented.of("city");
        long action = city.act("nkr", 1, Invented.ASSESSED);
        String oktmo = String.valueOf(ThreadLocalRandom.current().nextLong(10_000_000_000L, 100_000_000_000L));
        Page analyst = openAs(User.with("analyst"), "/register/edit?id=" + city.id());
        byId(analyst, "oktmo").fill(oktmo);
        byId(analyst, "save").click();
        assertThat(byId(analyst, "unconfirmed")).containsText(oktmo);
        checkLayout(analyst, "unconfirmed-ru");
        analyst.navigate("/register/action?id=" + action);
        assertThat(byId(analyst, "approved-as")).not().containsText(oktmo);

        Page member = openAs(User.with("committee"), "/committee");
        member.onDialog(Dialog::accept);
        checkLayout(member, "work-list-ru");
        member.locator("#entity-proposals tr", new Page.LocatorOptions().setHasText(city.name()))
                .locator("a")
                .first()
                .click();
        assertThat(byId(member, "compared")).containsText(oktmo);
        checkLayout(member, "confirm-ru");
        byId(member, "approve").click();
        assertThat(byId(member, "status")).hasText("утверждено");

        analyst.navigate("/register/edit");
        byId(analyst, "name").fill(city.name());
        byId(analyst, "kind").selectOption("city");
        byId(analyst, "save").click();
        assertThat(byId(analyst, "namesakes")).containsText(city.name());
        checkLayout(analyst, "namesake-ru");
        analyst.locator("#namesakes .same").click();
        checkLayout(analyst, "duplicate-form-ru");
        byId(analyst, "propose").click();
        assertThat(byId(analyst, "cancel")).isVisible();
        member.navigate(analyst.url());
        byId(member, "approve").click();
        member.locator("#compared a").last().click();
        assertThat(byId(member, "duplicate-of")).containsText(city.name());
    }
}
