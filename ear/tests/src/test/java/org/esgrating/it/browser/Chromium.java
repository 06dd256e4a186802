package org.esgrating.it.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** The machine's own Chromium, started once for all the tests. Nothing is downloaded. */
public final class Chromium {

    private static final String MISSING = "The browser tests were skipped: there is no chromium on the PATH.";

    private static Browser browser;
    private static boolean announced;

    private Chromium() {}

    /** Skips the calling test if there is no browser, except in CI, where it fails. */
    public static synchronized Browser get() {
        if (browser == null) {
            Path program = find().orElseGet(Chromium::giveUp);
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            browser = playwright
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(program)
                            .setArgs(List.of(
                                    "--disable-background-networking",
                                    "--disable-component-update",
                                    "--disable-gpu",
                                    "--no-proxy-server",
                                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")));
        }
        return browser;
    }

    private static Optional<Path> find() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    private static Path giveUp() {
        if ("true".equals(System.getenv("CI"))) {
            throw new AssertionError("CI must run the browser tests, but there is no chromium on the PATH.");
        }
        if (!announced) {
            announced = true;
            System.err.println(MISSING);
        }
        return Assumptions.abort(MISSING);
    }
}
