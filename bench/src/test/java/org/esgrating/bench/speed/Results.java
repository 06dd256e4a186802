package org.esgrating.bench.speed;

import jakarta.json.Json;
import jakarta.json.JsonNumber;
import jakarta.json.stream.JsonParser;
import java.io.InputStream;

/** Checks a reply that is too large to keep. */
final class Results {

    private Results() {}

    /** How many of its {@code results} have a score. */
    static long scored(InputStream reply) {
        try (JsonParser parser = Json.createParser(reply)) {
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
