package org.esgrating.it.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the pages must do for any client, so it needs no browser. */
class PageGuardIT {

    private static final String FORM = "application/x-www-form-urlencoded";

    @Test
    void theHomePageForbidsOutsideContentAndOpensNoSession() {
        Reply home = Http.to("/").get().expect(200);
        assertThat(home.header("Content-Security-Policy"))
                .contains("default-src 'self'")
                .doesNotContain("unsafe");
        assertThat(home.headers().allValues("Set-Cookie")).isEmpty();
        assertThat(home.text())
                .contains("Пробный расчёт", "example-bik-region")
                .doesNotContainIgnoringCase("jsessionid");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/sign-in", "/sign-out", "/try"})
    void aFormFromAnotherSiteIsRefused(String page) {
        assertThat(Http.to(page)
                        .header("Sec-Fetch-Site", "cross-site")
                        .post(FORM, "a=b")
                        .expect(403)
                        .text())
                .contains("с другого сайта");
        Http.to(page).header("Origin", "http://other.invalid").post(FORM, "a=b").expect(403);
    }

    @Test
    void aGuardedPageSendsAVisitorToSignIn() {
        assertThat(Http.to("/account/password").get().expect(303).header("Location"))
                .isEqualTo("/sign-in?next=%2Faccount%2Fpassword");
    }

    @Test
    void aMistypedProfileIsExplained() {
        assertThat(Http.to("/try?methodology=bik&profile=regoin&lang=en")
                        .get()
                        .expect(404)
                        .text())
                .contains("There is no such page", "has no profile");
    }

    @Test
    void theApiBrowserIsServedLocally() {
        List<String> files = Pattern.compile("(?:src|href)=\"(/jakarta[^\"]*swagger[^\"]*)\"")
                .matcher(Http.to("/integrators").get().expect(200).text())
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(files).hasSize(2).allSatisfy(file -> Http.to(file).get().expect(200));
    }
}
