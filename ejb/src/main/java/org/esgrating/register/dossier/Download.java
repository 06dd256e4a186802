package org.esgrating.register.dossier;

import java.io.OutputStream;
import java.util.function.Consumer;

/**
 * A file that the caller may have. Writing it needs no account and refuses nothing.
 *
 * @param name may be a user's own text
 */
public record Download(String name, Consumer<OutputStream> content) {
    /** The name with nothing that a file system, an archive or a header would read as more than a name. */
    public static String safeName(String name) {
        String safe =
                name.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}/\\\\:*?\"<>|]", "_").replaceAll("^[. ]+|[. ]+$", "_");
        return safe.replace("..", "_");
    }
}
