package org.esgrating.bench.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReaderFactory;
import java.io.ByteArrayInputStream;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A whole reply, and the time from sending the request to its last byte. */
public record Reply(HttpResponse<byte[]> response, Duration time) {

    private static final JsonReaderFactory READERS = Json.createReaderFactory(Map.of());
    private static final int LONGEST_EXCERPT = 600;

    public int status() {
        return response.statusCode();
    }

    public Optional<String> header(String name) {
        return response.headers().firstValue(name);
    }

    public Reply expect(int status) {
        if (status() != status) {
            throw new AssertionError("Expected " + status + ", but " + this);
        }
        return this;
    }

    public String text() {
        return new String(response.body(), UTF_8);
    }

    public JsonObject json() {
        return READERS.createReader(new ByteArrayInputStream(response.body()), UTF_8)
                .readObject();
    }

    public long id() {
        return json().getJsonNumber("id").longValueExact();
    }

    /** The objects in one of the reply's arrays. */
    public List<JsonObject> objects(String name) {
        return json().getJsonArray(name).getValuesAs(JsonObject.class);
    }

    @Override
    public String toString() {
        String excerpt = new String(response.body(), 0, Math.min(response.body().length, LONGEST_EXCERPT), UTF_8);
        return response.request().method() + " " + response.uri() + " gave " + status() + " " + excerpt;
    }
}
