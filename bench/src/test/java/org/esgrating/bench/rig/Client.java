package org.esgrating.bench.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** Calls to one node, with headers that go on each. A call that gets no reply throws {@link UncheckedIOException}. */
public record Client(String address, Map<String, String> headers, HttpClient http) {

    private static final Duration LONGEST_CALL = Duration.ofMinutes(10);
    private static final HttpClient HTTP = builder().build();

    static Client of(String address) {
        return of(address, HTTP);
    }

    static Client of(String address, HttpClient http) {
        return new Client(address, Map.of("Accept-Language", "en"), http);
    }

    static HttpClient.Builder builder() {
        return HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).proxy(HttpClient.Builder.NO_PROXY);
    }

    public Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(address, Map.copyOf(more), http);
    }

    public Client basic(String name, String password) {
        byte[] pair = (name + ":" + password).getBytes(UTF_8);
        return with("Authorization", "Basic " + Base64.getEncoder().encodeToString(pair));
    }

    public Client key(String apiKey) {
        return with("Authorization", "Bearer " + apiKey);
    }

    public Reply get(String path) {
        return send("GET", path, BodyPublishers.noBody());
    }

    public Reply post(String path, String json) {
        return post(path, "application/json", json.getBytes(UTF_8));
    }

    public Reply post(String path, String type, byte[] body) {
        return with("Content-Type", type).send("POST", path, BodyPublishers.ofByteArray(body));
    }

    public Reply send(String method, String path, BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path))
                .timeout(LONGEST_CALL)
                .method(method, body);
        headers.forEach(request::header);
        long start = System.nanoTime();
        try {
            HttpResponse<byte[]> response = http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            return new Reply(response, Duration.ofNanos(System.nanoTime() - start));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** As an admin, makes an account with one role, and gives an API key of its own. */
    public String newKey(String name, String role) {
        String account = """
                {"name": "%s", "password": "%s", "roles": ["%s"]}""".formatted(name, UUID.randomUUID(), role);
        long id = post("/api/v1/users", account).expect(201).id();
        return post("/api/v1/users/" + id + "/keys", "{}").expect(201).json().getString("key");
    }
}
