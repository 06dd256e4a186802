package org.esgrating.journal;

import java.nio.charset.StandardCharsets;
import org.esgrating.scoring.Sha256;
import org.jspecify.annotations.Nullable;

/** The hash of a row of a chain. */
public final class Digest {

    private Digest() {}

    /** SHA-256 over each field as its length in UTF-8 bytes, a colon and its text; a null is a single hyphen. */
    public static String of(@Nullable Object... fields) {
        return Sha256.of(text(fields));
    }

    /** The text that {@link #of} hashes. */
    public static String text(@Nullable Object... fields) {
        StringBuilder joined = new StringBuilder();
        for (Object field : fields) {
            if (field == null) {
                joined.append('-');
            } else {
                String text = field.toString();
                joined.append(text.getBytes(StandardCharsets.UTF_8).length)
                        .append(':')
                        .append(text);
            }
        }
        return joined.toString();
    }
}
