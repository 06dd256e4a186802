package org.esgrating.it.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files of the checkout, by their path from its root. */
public final class Project {

    /** Tests run in their module's folder, ear/tests. */
    private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

    private Project() {}

    public static Path file(String path) {
        return ROOT.resolve(path);
    }

    public static String read(String path) {
        try {
            return Files.readString(file(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
