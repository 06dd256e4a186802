package org.esgrating.methodology;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.esgrating.scoring.definition.DefinitionText;

/** The definitions that ship with the product. */
public final class Definitions {

    private Definitions() {}

    /** The whole text of {@code methodologies/<methodology>/<name>.yaml}, with the files that it includes. */
    public static String text(String methodology, String name) {
        return read(methodology, name).text();
    }

    static DefinitionText read(String methodology, String name) {
        String main = name + ".yaml";
        String text = file(methodology, main)
                .orElseThrow(() -> new IllegalStateException("The build lacks " + methodology + "/" + main));
        return DefinitionText.join(main, text, part -> file(methodology, part));
    }

    private static Optional<String> file(String methodology, String path) {
        try (InputStream in = Definitions.class.getResourceAsStream("/methodologies/" + methodology + "/" + path)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
