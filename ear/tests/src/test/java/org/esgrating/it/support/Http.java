package org.esgrating.it.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Base64;
import java.util.Objects;

/** One request to the service under test: {@code Http.to("/api/v1/…").language("ru").postJson(body)}. {@link Wire} checks every reply. */
public final class Http {

    /** The system property with the service's address, such as {@code http://127.0.0.1:8080}. */
    public static final String URL_PROPERTY = "esg.url";

    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final HttpRequest.Builder request;

    private byte[] sent = {};

    private Http(URI uri) {
        request = HttpRequest.newBuilder(uri).timeout(Duration.ofMinutes(2));
    }

    /** The service's address, with no slash at the end. It is known from {@code @BeforeAll} on. */
    public static String baseUrl() {
        return Objects.requireNonNull(System.getProperty(URL_PROPERTY), "No service is running: set -Desg.url");
    }

    public static Http to(String pathAndQuery) {
        return to(URI.create(baseUrl() + pathAndQuery));
    }

    public static Http to(URI uri) {
        return new Http(uri);
    }

    public Http header(String name, String value) {
        request.setHeader(name, value);
        return this;
    }

    public Http language(String acceptLanguage) {
        return header("Accept-Language", acceptLanguage);
    }

    public Http basic(String user, String password) {
        return header(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
    }

    public Http bearer(String key) {
        return header("Authorization", "Bearer " + key);
    }

    public Reply putJson(String json) {
        return header("Content-Type", "application/json").send("PUT", BodyPublishers.ofString(json));
    }

    public Reply delete() {
        return send("DELETE", BodyPublishers.noBody());
    }

    public Reply get() {
        return send("GET", BodyPublishers.noBody());
    }

    public Reply postJson(String json) {
        return post("application/json", json);
    }

    public Reply post(String contentType, String body) {
        return post(contentType, body.getBytes(UTF_8));
    }

    public Reply post(String contentType, byte[] body) {
        sent = body;
        return header("Content-Type", contentType).send("POST", BodyPublishers.ofByteArray(body));
    }

    public Reply send(String method, BodyPublisher body) {
        try {
            HttpResponse<byte[]> response =
                    CLIENT.send(request.method(method, body).build(), BodyHandlers.ofByteArray());
            Reply reply = new Reply(response.statusCode(), response.headers(), response.body());
            Wire.check(method, response.uri(), new String(sent, UTF_8), reply);
            return reply;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
