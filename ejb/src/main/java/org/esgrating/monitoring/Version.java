package org.esgrating.monitoring;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The product's version, as Maven wrote it into the jar. */
public final class Version {

    public static final String OF_PRODUCT = read();

    private Version() {}

    private static String read() {
        Properties built = new Properties();
        try (InputStream in =
                Version.class.getResourceAsStream("/META-INF/maven/org.esgrating/esg-rating-ejb/pom.properties")) {
            if (in != null) {
                built.load(in);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return built.getProperty("version", "unpackaged");
    }
}
