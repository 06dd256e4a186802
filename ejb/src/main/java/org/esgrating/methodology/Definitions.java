package org.esgrating.methodology;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The definitions that ship with the product. */
public final class Definitions {

    private Definitions() {}

    /** The text of {@code methodologies/<methodology>/<name>.yaml}. */
    public static String text(String methodology, String name) {
        String path = "/methodologies/" + methodology + "/" + name + ".yaml";
        try (InputStream in = Definitions.class.getResourceAsStream(path)) {
            if (in == null) {
                throw new IllegalStateException("The build lacks " + path);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
