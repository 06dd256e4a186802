package org.esgrating.it.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonReaderFactory;
import java.io.StringReader;
import java.net.http.HttpHeaders;
import java.util.Map;

/** What the service answered. */
public record Reply(int status, HttpHeaders headers, byte[] bytes) {

    private static final JsonReaderFactory READERS = Json.createReaderFactory(Map.of());

    /** Asserts the status, and shows the body if it is another. */
    public Reply expect(int expectedStatus) {
        assertThat(status).as(this::text).isEqualTo(expectedStatus);
        return this;
    }

    /** The header's first value, or an empty string. */
    public String header(String name) {
        return headers.firstValue(name).orElse("");
    }

    public String text() {
        return new String(bytes, UTF_8);
    }

    public JsonObject json() {
        try (JsonReader reader = READERS.createReader(new StringReader(text()))) {
            return reader.readObject();
        }
    }
}
