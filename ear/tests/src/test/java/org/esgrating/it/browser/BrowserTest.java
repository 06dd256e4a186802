package org.esgrating.it.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.it.support.Http;
import org.esgrating.it.support.User;
import org.junit.jupiter.api.AfterEach;

/**
 * The base of the tests in a real browser. A test also fails if a page throws a script error, breaks the
 * Content-Security-Policy, asks another host for anything or shows a message's key in place of its words.
 */
public abstract class BrowserTest {

    private static final int PATIENCE_MILLIS = 20_000;

    private final List<BrowserContext> visitors = new ArrayList<>();
    private final List<String> complaints = new ArrayList<>();

    /** A tab of a new visitor, with cookies of its own, at the address. Add {@code lang=en} for English. */
    protected Page open(String address) {
        BrowserContext visitor = Chromium.get()
                .newContext(new Browser.NewContextOptions()
                        .setBaseURL(Http.baseUrl())
                        .setViewportSize(1280, 900));
        visitors.add(visitor);
        visitor.setDefaultTimeout(PATIENCE_MILLIS);
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        visitor.onWebError(error -> complaints.add(error.error()));
        visitor.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                complaints.add(message.text());
            }
        });
        visitor.onRequest(request -> {
            if (request.url().startsWith("http") && !request.url().startsWith(Http.baseUrl())) {
                complaints.add("Asked for " + request.url());
            }
        });
        Page page = visitor.newPage();
        page.navigate(address);
        return page;
    }

    /** A tab of a new visitor who has signed in and gone on to the address. */
    protected Page openAs(User user, String address) {
        Page page = open("/sign-in?next=" + URLEncoder.encode(address, StandardCharsets.UTF_8));
        signIn(page, user.name(), user.password());
        byId(page, "sign-out").waitFor();
        return page;
    }

    protected static void signIn(Page page, String name, String password) {
        byId(page, "user").fill(name);
        byId(page, "secret").fill(password);
        byId(page, "enter").click();
    }

    /** The element with this id, whatever Faces has put before it. */
    protected static Locator byId(Page page, String id) {
        return page.locator("[id='" + id + "'], [id$=':" + id + "']");
    }

    /** A question's inputs. On a form that shows one section at a time, it first opens theirs. */
    protected static Locator answer(Page page, String question) {
        Locator inputs = page.locator("[name='answer:" + question + "']");
        Object hidden = inputs.first().evaluate("input => input.closest('section[hidden]')?.id");
        if (hidden != null) {
            page.locator(".live nav a[href='#" + hidden + "']").click();
        }
        return inputs;
    }

    /** Checks that the page fits a phone, and saves pictures of it if ESG_SCREENSHOTS names a folder. */
    protected void checkLayout(Page page, String name) {
        complaints.addAll(PageAudit.overflow(page, name));
    }

    @AfterEach
    void closeVisitors() {
        for (BrowserContext visitor : visitors) {
            visitor.pages().stream()
                    .filter(page -> page.getByText("???").count() > 0)
                    .forEach(page -> complaints.add("A message is missing on " + page.url()));
            visitor.close();
        }
        assertThat(complaints).isEmpty();
    }
}
