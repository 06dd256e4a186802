package org.esgrating.web.api.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.File;
import java.io.StringReader;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class OpenApiDocumentTest {

    private static final Set<String> METHODS = Set.of("get", "post", "put", "patch", "delete");

    @Test
    void describesEveryRouteAndNoOther() throws Exception {
        Set<String> described = new TreeSet<>();
        parse(OpenApiDocument.json())
                .getJsonObject("paths")
                .forEach((path, item) -> item.asJsonObject().keySet().stream()
                        .filter(METHODS::contains)
                        .forEach(method -> described.add(route(method, path))));

        assertThat(described)
                .contains("post /methodologies/{}/score")
                .containsExactlyInAnyOrderElementsOf(implemented());
    }

    @Test
    void mergesObjectsAndJoinsArrays() {
        JsonValue merged = OpenApiDocument.merge(
                "", parse("{\"a\": {\"b\": 1}, \"tags\": [1]}"), parse("{\"a\": {\"c\": 2}, \"tags\": [1, 2]}"));

        assertThat(merged).isEqualTo(parse("{\"a\": {\"b\": 1, \"c\": 2}, \"tags\": [1, 2]}"));
    }

    @Test
    void refusesFragmentsThatDisagree() {
        assertThatThrownBy(() -> OpenApiDocument.merge("", parse("{\"a\": {\"b\": 1}}"), parse("{\"a\": {\"b\": 2}}")))
                .hasMessageContaining("/a/b");
    }

    private static Set<String> implemented() throws Exception {
        var classes = new File(OpenApiResource.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toPath();
        Set<String> routes = new TreeSet<>();
        try (var files = Files.walk(classes)) {
            for (var file : files.filter(each -> each.toString().matches(".*[/\\\\]\\w+\\.class"))
                    .toList()) {
                String name = classes.relativize(file)
                        .toString()
                        .replace(File.separatorChar, '.')
                        .replaceAll("\\.class$", "");
                Class<?> type = Class.forName(name, false, OpenApiDocumentTest.class.getClassLoader());
                if (type.isAnnotationPresent(Path.class)) {
                    addRoutes(type, routes);
                }
            }
        }
        return routes;
    }

    private static void addRoutes(Class<?> resource, Set<String> routes) {
        for (Method method : resource.getMethods()) {
            for (Annotation annotation : method.getAnnotations()) {
                HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
                if (verb != null) {
                    String tail = method.isAnnotationPresent(Path.class)
                            ? method.getAnnotation(Path.class).value()
                            : "";
                    routes.add(route(
                            verb.value(),
                            "/" + resource.getAnnotation(Path.class).value() + "/" + tail));
                }
            }
        }
    }

    private static String route(String method, String path) {
        return method.toLowerCase(Locale.ROOT) + " "
                + path.replaceAll("\\{[^}]*}", "{}").replaceAll("/+", "/").replaceAll("/$", "");
    }

    private static JsonObject parse(String json) {
        return Json.createReader(new StringReader(json)).readObject();
    }
}
