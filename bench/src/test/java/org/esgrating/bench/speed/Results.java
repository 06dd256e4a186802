package org.esgrating.bench.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.JsonNumber;
import jakarta.json.stream.JsonParser;
import java.io.InputStream;
import java.util.Map;

/** Reads very large replies. */
final class Results {

    private Results() {}

    static JsonParser parser(InputStream reply) {
        return Json.createParserFactory(Map.of("org.eclipse.parsson.maxParsingLimit", Integer.MAX_VALUE))
                .createParser(reply, UTF_8);
    }

    /** How many of its {@code results} have a score. */
    static long scored(InputStream reply) {
        try (JsonParser parser = parser(reply)) {
            while (parser.next() != JsonParser.Event.KEY_NAME
                    || !parser.getString().equals("results")) {
                // Whatever comes before the results is passed over.
            }
            parser.next();
            long scored = 0;
            while (parser.next() != JsonParser.Event.END_ARRAY) {
                scored += parser.getObject().get("score") instanceof JsonNumber ? 1 : 0;
            }
            return scored;
        }
    }
}
