package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SameSiteAttribute;
import org.assertj.core.api.Assertions;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

class ShellIT extends BrowserTest {

    @Test
    void speaksRussianUntilEnglishIsChosen() {
        Page page = open("/sign-in");
        assertThat(page.locator("h1")).hasText("Вход");
        checkLayout(page, "sign-in-ru");
        page.getByText("English").click();
        assertThat(page.locator("h1")).hasText("Sign in");
        page.navigate("/no-such-page");
        assertThat(page.locator("h1")).hasText("There is no such page");
        checkLayout(page, "not-found-en");
    }

    @Test
    void aGuardedPageAsksToSignInAndThenOpens() {
        User reader = User.with("reader");
        Page page = open("/account/password?lang=en");
        signIn(page, reader.name(), "not the password");
        assertThat(page.locator(".notice.error:visible")).containsText("password");
        signIn(page, reader.name(), reader.password());
        assertThat(page.locator("h1")).hasText("Change password");
        assertThat(page.locator(".top nav a"))
                .hasText(new String[] {"Try it", "Tables", "Register", "Statistics", "For integrators"});
        Assertions.assertThat(page.context().cookies()).hasSizeGreaterThan(1).allSatisfy(cookie -> {
            Assertions.assertThat(cookie.httpOnly).as(cookie.name).isTrue();
            Assertions.assertThat(cookie.sameSite).as(cookie.name).isEqualTo(SameSiteAttribute.LAX);
        });

        Assertions.assertThat(page.navigate("/admin.xhtml").status()).isEqualTo(403);
        assertThat(page.locator("h1")).hasText("You may not open this page");
        byId(page, "sign-out").click();
        assertThat(page.locator(".visitor")).containsText("Sign in");
        page.navigate("/account/password");
        assertThat(page.locator("h1")).hasText("Sign in");
    }

    @Test
    void aPasswordIsChangedAndItsFaultsShowBesideTheirFields() {
        User user = User.create("reader");
        Page page = openAs(user, "/account/password");
        changePassword(page, user.password(), "short");
        assertThat(byId(page, "password")).hasAttribute("aria-invalid", "true");
        checkLayout(page, "password-ru");
        changePassword(page, user.password(), "новый длинный пароль");
        assertThat(page.locator(".notice.success")).containsText("Пароль изменён");
        Http.to("/api/v1/me").basic(user.name(), "новый длинный пароль").get().expect(200);
    }

    @Test
    void aFormWhoseStateIsGoneOffersToOpenThePageAgain() {
        Page page = openAs(User.with("reader"), "/account/password?lang=en");
        page.locator("[name='jakarta.faces.ViewState']").evaluate("state => state.value = '1:1'");
        byId(page, "save").click();
        assertThat(page.locator("h1")).hasText("The page has expired");
        page.getByText("Open it again").last().click();
        assertThat(page.locator("h1")).hasText("Change password");
    }

    private static void changePassword(Page page, String current, String next) {
        byId(page, "currentPassword").fill(current);
        byId(page, "password").fill(next);
        byId(page, "repeated").fill(next);
        byId(page, "save").click();
    }
}
