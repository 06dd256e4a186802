package org.esgrating.scoring;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The form in which clients and the database know the product's enum constants. */
public final class Constants {

    // A portfolio asks a million times.
    private static final Map<String, String> IDS = new ConcurrentHashMap<>();

    private Constants() {}

    /** A constant's name in lower case with hyphens: {@code TOO_LARGE} is {@code too-large}. */
    public static String id(String name) {
        String known = IDS.get(name);
        return known != null
                ? known
                : IDS.computeIfAbsent(
                        name, first -> first.toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
