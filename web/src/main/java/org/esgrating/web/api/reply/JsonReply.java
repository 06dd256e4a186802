package org.esgrating.web.api.reply;

import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A JSON object that a route returns, alone or as the entity of a {@code Response}. It is written after the status has
 * gone out, so call the service first and only write here.
 */
public record JsonReply(Consumer<JsonOut> fields) {

    public static <T> JsonReply of(T value, BiConsumer<JsonOut, T> fields) {
        return new JsonReply(out -> fields.accept(out, value));
    }
}
