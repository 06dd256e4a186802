package org.esgrating.it.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.Test;

class KeptAnswersIT extends BrowserTest {

    private static final String NAME = "<b>Заречье & Co";

    @Test
    void aStrangersAnswersSurviveAReloadAndSigningIn() {
        User analyst = User.create("analyst");
        Page page = typed();

        page.reload();
        assertThat(population(page)).hasValue("1 200 000");
        byId(page, "score").click();
        assertThat(byId(page, "result-grade")).isVisible();
        page.navigate("/");
        checkLayout(page, "home-kept-ru");
        byId(page, "kept").getByText(NAME).click();
        assertThat(population(page)).hasValue("1 200 000");

        page.locator("header a[href^='/sign-in']").click();
        byId(page, "user").fill(analyst.name());
        byId(page, "secret").fill(analyst.password());
        byId(page, "enter").click();
        assertThat(population(page)).hasValue("1 200 000");
        assertThat(byId(page, "draft-saved")).isVisible();
        page.navigate("/");
        assertThat(byId(page, "drafts")).containsText(NAME);
        assertThat(byId(page, "kept")).isHidden();
    }

    @Test
    void answersGoThroughAFileAndABadFileChangesNothing() {
        Page first = typed();
        Path file =
                first.waitForDownload(() -> byId(first, "save-answers").click()).path();

        Page second = open("/try?methodology=nkr&profile=government");
        second.waitForFileChooser(() -> byId(second, "load-answers").click()).setFiles(file);
        assertThat(population(second)).hasValue("1 200 000");

        second.waitForFileChooser(() -> byId(second, "load-answers").click())
                .setFiles(new FilePayload(
                        "a.json", "application/json", "{\"fields\": 1}".getBytes(StandardCharsets.UTF_8)));
        assertThat(byId(second, "bad-file")).isVisible();
        assertThat(byId(second, "subject")).hasValue(NAME);
    }

    @Test
    void anotherProfileKeepsWhatAppliesAndTheRestComesBack() {
        Page page = typed();

        changeProfile(page, "city");
        assertThat(population(page)).hasValue("1 200 000");
        changeProfile(page, "office");
        assertThat(byId(page, "set-aside")).isVisible();
        checkLayout(page, "profile-changed-ru");
        changeProfile(page, "region");
        assertThat(population(page)).hasValue("1 200 000");
    }

    private Page typed() {
        Page page = open("/try?methodology=bik&profile=region");
        byId(page, "subject").fill(NAME);
        population(page).fill("1 200 000");
        return page;
    }

    private void changeProfile(Page page, String profile) {
        byId(page, "other-profile").selectOption(profile);
        byId(page, "change-profile").click();
        page.waitForURL("**profile=" + profile + "&**");
        assertThat(byId(page, "subject")).hasValue(NAME);
    }

    private static Locator population(Page page) {
        return page.locator("[name='answer:population']");
    }
}
