package org.esgrating.it.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ViewportSize;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What is wrong with a page as it stands: axe-core's violations, and any overflow at a phone's width. */
public final class PageAudit {

    private static final int PHONE = 390;
    private static final int DESKTOP = 1280;
    private static final int HEIGHT = 900;
    private static final String AXE = axeSource();

    // Swagger UI draws its own markup, which we cannot mend. A long list's later rows only repeat its first.
    private static final String VIOLATIONS = """
            async () => (await axe.run(
                {exclude: ['#openapi', '.stacked > tbody > tr:nth-child(n + 6)']}, {resultTypes: ['violations'], preload: false}))
              .violations.map(each => `${each.id}, ${each.nodes.length} times: ${each.nodes[0].html.slice(0, 200)}`)""";

    private static final String OVERFLOW = """
            () => {
              const root = document.documentElement;
              if (root.scrollWidth <= root.clientWidth) return [];
              const beyond = [...document.querySelectorAll('body *:not(.scroll *)')]
                .find(each => each.getBoundingClientRect().right > root.clientWidth);
              return [`${root.scrollWidth} pixels wide on a screen of ${root.clientWidth}: ${beyond?.outerHTML.slice(0, 200)}`];
            }""";

    private PageAudit() {}

    /** Both checks, at a phone's width, where the tables scroll. */
    public static List<String> faults(Page page, String name) {
        List<String> faults = new ArrayList<>(overflow(page, name));
        faults.addAll(violations(page, name, PHONE));
        return faults;
    }

    /** For a page with parts that a phone does not show. */
    static List<String> violationsOnDesktop(Page page, String name) {
        return violations(page, name, DESKTOP);
    }

    /** It also saves the page at both widths, if ESG_SCREENSHOTS names a folder. */
    static List<String> overflow(Page page, String name) {
        page.waitForLoadState();
        String folder = System.getenv("ESG_SCREENSHOTS");
        for (int width : folder == null ? List.<Integer>of() : List.of(PHONE, DESKTOP)) {
            Path file = Path.of(folder, name + "-" + width + ".png");
            at(
                    page,
                    width,
                    () -> page.screenshot(
                            new Page.ScreenshotOptions().setFullPage(true).setPath(file)));
        }
        return named(name, at(page, PHONE, () -> page.evaluate(OVERFLOW)));
    }

    private static List<String> violations(Page page, String name, int width) {
        page.evaluate(AXE);
        return named(name, at(page, width, () -> page.evaluate(VIOLATIONS)));
    }

    private static <T> T at(Page page, int width, Supplier<T> look) {
        ViewportSize was = page.viewportSize();
        page.setViewportSize(width, HEIGHT);
        T seen = look.get();
        page.setViewportSize(was.width, was.height);
        return seen;
    }

    private static List<String> named(String name, Object faults) {
        return ((List<?>) faults).stream().map(fault -> name + ": " + fault).toList();
    }

    private static String axeSource() {
        try (InputStream script = requireNonNull(PageAudit.class.getResourceAsStream("/axe.min.js"))) {
            return new String(script.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
