package org.esgrating.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URL;
import org.esgrating.bench.rig.Client;

/**
 * A request that is sent again and again: a GET if it has no body. It avoids {@code java.net.http}, whose own cost
 * would be added to both sides of a ratio and so flatter it.
 */
record Call(Client client, String path, byte[] body) {

    private static final ThreadLocal<byte[]> BUFFER = ThreadLocal.withInitial(() -> new byte[64 << 10]);

    /** Makes something of a reply's body. */
    interface Reading<T> {
        T from(InputStream reply) throws IOException;
    }

    static Call get(Client client, String path) {
        return new Call(client, path, new byte[0]);
    }

    static Call post(Client client, String path, String type, byte[] body) {
        return new Call(client.with("Content-Type", type), path, body);
    }

    static Call postJson(Client client, String path, Object json) {
        return post(client, path, "application/json", json.toString().getBytes(UTF_8));
    }

    /** Reads the reply to its end, and gives its length. */
    long send() {
        return read(reply -> {
            byte[] buffer = BUFFER.get();
            long length = 0;
            for (int read = reply.read(buffer); read >= 0; read = reply.read(buffer)) {
                length += read;
            }
            return length;
        });
    }

    String text() {
        return read(reply -> new String(reply.readAllBytes(), UTF_8));
    }

    /** Any status but 200 ends the benchmark, so that a quick refusal is never timed. */
    <T> T read(Reading<T> reading) {
        try {
            HttpURLConnection http =
                    (HttpURLConnection) new URL(client.address() + path).openConnection(Proxy.NO_PROXY);
            http.setRequestProperty("Accept", "*/*");
            client.headers().forEach(http::setRequestProperty);
            if (body.length > 0) {
                http.setDoOutput(true);
                try (OutputStream out = http.getOutputStream()) {
                    out.write(body);
                }
            }
            if (http.getResponseCode() != HttpURLConnection.HTTP_OK) {
                InputStream error = http.getErrorStream();
                String excerpt = error == null ? "" : new String(error.readNBytes(1000), UTF_8);
                throw new AssertionError(path + " gave " + http.getResponseCode() + " " + excerpt);
            }
            try (InputStream reply = http.getInputStream()) {
                return reading.from(reply);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
