package org.esgrating.it.support;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Tries every protected route and every page of a service with no account. A new one is walked without being listed. */
public record StrangerWalk(String url) {
    /** The parts of the workbench that show nothing of the register, and are open whatever its setting. */
    private static final Set<String> ALWAYS_OPEN =
            Set.of("index", "try", "tables", "integrators", "manual", "sign-in", "respond");

    /** The routes that are documented as protected and do not answer 401, such as {@code GET /ratings}. */
    public List<String> openRoutes(UnaryOperator<Http> credentials) {
        List<String> tried = new ArrayList<>();
        List<String> open = new ArrayList<>();
        OpenApi api = OpenApi.servedAt(URI.create(url));
        api.document()
                .getJsonObject("paths")
                .forEach((path, item) -> item.asJsonObject().forEach((name, operation) -> {
                    if (operation instanceof JsonObject described && described.containsKey("security")) {
                        String method = name.toUpperCase(Locale.ROOT);
                        tried.add(method + " " + path);
                        Http request = credentials.apply(to("/api/v1" + path.replaceAll("\\{\\w+}", "1")));
                        if (described.containsKey("requestBody")) {
                            // A body of a type that the route does not take is refused before anyone is signed in.
                            JsonObject types =
                                    api.resolve(described.get("requestBody")).getJsonObject("content");
                            request.header(
                                    "Content-Type", types.keySet().iterator().next());
                        }
                        if (request.send(method, BodyPublishers.noBody()).status() != 401) {
                            open.add(method + " " + path);
                        }
                    }
                }));
        assertThat(tried).contains("POST /users", "POST /proposals", "GET /ratings");
        return open;
    }

    /** The pages that do not lead to signing in, by either of their addresses. */
    public List<String> openPages() throws IOException {
        Path root = Project.file("web/src/main/webapp");
        try (Stream<Path> files = Files.walk(root)) {
            List<String> pages = files.map(file -> root.relativize(file).toString())
                    .filter(name -> name.endsWith(".xhtml") && !name.startsWith("WEB-INF"))
                    .filter(name -> !ALWAYS_OPEN.contains(name.split("[/.]", -1)[0]))
                    .map(name -> "/" + name.replace(".xhtml", ""))
                    .toList();
            assertThat(pages).contains("/admin", "/register/propose");
            return pages.stream()
                    .filter(page -> isOpen(page) || isOpen(page + ".xhtml"))
                    .toList();
        }
    }

    public Http to(String pathAndQuery) {
        return Http.to(URI.create(url + pathAndQuery));
    }

    private boolean isOpen(String page) {
        return !to(page).get().header("Location").startsWith("/sign-in");
    }
}
